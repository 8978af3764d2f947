package org.conecert.audit.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.io.InputException;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @TempDir
    Path folder;

    @BeforeEach
    void problems() throws IOException {
        for (String name : List.of("one.dat-s.gz", "a b;c.mps", "twin.mps", "twin.cbf")) {
            Files.createFile(folder.resolve(name));
        }
    }

    private List<Table.Row> read(String text, Charset charset) throws IOException, InputException {
        return Table.read(Files.writeString(folder.resolve("table.csv"), text, charset), null)
                .rows();
    }

    private static Published number(String text) {
        return new Published.Optimum(new BigDecimal(text));
    }

    private void assertClean(List<Table.Row> rows) {
        assertEquals(
                List.of(folder.resolve("one.dat-s.gz"), folder.resolve("a b;c.mps")),
                rows.stream().map(Table.Row::problem).toList());
        assertEquals(
                List.of(number("23.00"), number("-4003.809")),
                rows.stream().map(Table.Row::claim).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem,value\none,23.00\na b;c,-4003.809\n",
                "one.dat-s,23.00\ra b;c.mps,-4.003809e+03",
                "Table 1, results of 2024\n\nName,m,n,Optimal value\none,1,2,23.00\n,,,\na b;c,3,4,\"-4,003.809\"\n",
                "sep=;\r\nTabelle 1;\r\nAufgabe;Wert\r\none;23,00\r\n\"a b;c\";−4.003,809\r\n",
                "\"value\",\"problem\"\n\"23,00\",\"one\"\n\"-4003,809\",\"a b;c\"\n",
                "\tFILE \t Objective\n\tone\t 23.00 \n# a comment\n\ta b;c\t–4 003.809\n",
                "problem,value,note\none,23.00,\"two\nlines, and a \"\"quote\"\"\"\na b;c,-4.003809D3\n"
            })
    void everyFormGivesTheCleanTable(String text) throws IOException, InputException {
        assertClean(read(text, UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void everyEncodingGivesTheCleanTable(String charset, boolean marked) throws IOException, InputException {
        String text = "problem;value;Prüfer\none;23,00;é\n\"a b;c\";–4003,809\n";
        assertClean(read((marked ? "\ufeff" : "") + text, Charset.forName(charset)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            −1,50          | -1.50
            0,125          | 0.125
            4.003          | 4.003
            4,003e2        | 400.3
            1,234,567      | 1234567
            1'234.50       | 1234.50
            3.141 592 6    | 3.1415926
            2.30×10⁻³      | 0.00230
            2.30 x 10^{-3} | 0.00230
            +.5            | 0.5
            """)
    void keepsTheDigitsOfANumber(String text, String value) {
        assertEquals(number(value), Published.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4,003", "1,23,4", "1.2.3", "1 2", "23%", "1e99999", "NaN", "=1+1", "1e"})
    void refusesWhatIsNotOneNumber(String text) {
        assertThrows(IllegalArgumentException.class, () -> Published.parse(text));
    }

    @Test
    void theRestOfTheTableSettlesAnAmbiguousComma() throws IOException, InputException {
        assertEquals(number("4.003"), read("one;4,003\n", UTF_8).get(0).claim());
        assertEquals(
                number("4.003"), read("one\t4,003\none\t1,5\n", UTF_8).get(0).claim());
    }

    @Test
    void readsStatusesSidesAndTolerances() throws IOException, InputException {
        List<Table.Row> rows =
                read("problem,value,side,tolerance\none,Dual infeasible\none,n/a\none,1,DUAL,1e-3\n", UTF_8);
        assertEquals(new Published.NoOptimum(true, Side.DUAL), rows.get(0).claim());
        assertEquals(new Published.Nothing(), rows.get(1).claim());
        assertEquals(Side.DUAL, rows.get(2).side());
        assertEquals(Ratio.of(1, 1000), rows.get(2).tolerance());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            problem,value/one,23,5            | :2: this row has 3 cells
            problem,value,note/one,23,5       | :2: '23,5' may be one number
            one,23,5                          | :1: with more than two columns
            one;1,5/one;4.003                 | :2: in '4.003' the mark may group
            one;1.5/one;4,003                 | :2: in '4,003' the mark may group
            one,23.O/one,1                    | :1: '23.O' is not a number
            problem,value/one,1/other,2       | :3: there is no problem file 'other'
            twin,1                            | add the extension
            problem,our value,old value/one,1 | :1: it is not clear which column
            problem,value/one,"1/one,2        | :2: a quote is not closed
            problem,value                     | no rows
            just words                        | no row holds
            """)
    void namesThePlaceAndTheCause(String text, String cause) {
        String message = assertThrows(InputException.class, () -> read(text.replace('/', '\n'), UTF_8))
                .getMessage();
        assertTrue(message.contains("table.csv") && message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        problem,best known,opt gap (%)   | 2
        problem,obj. time,Objective      | 3
        problem,optimal value,opt_error  | 2
        problem,lower bound on opt,opt   | 3
        """)
    void aColumnAboutTheOptimumIsNotTakenForIt(String header, String column) throws IOException, InputException {
        assertEquals(number(column), read(header + "\none,2,3\n", UTF_8).get(0).claim());
    }

    @Test
    void aLoneColumnOfGapsIsRefusedUnlessItIsChosen() throws IOException, InputException {
        Path file = Files.writeString(folder.resolve("gaps.csv"), "problem,opt gap\none,0.5\n");
        assertTrue(assertThrows(InputException.class, () -> Table.read(file, null))
                .getMessage()
                .contains("--column"));
        assertEquals("column 2, 'opt gap'", Table.read(file, "Opt Gap").column());
        assertEquals(number("0.5"), Table.read(file, "2").rows().get(0).claim());
        assertThrows(InputException.class, () -> Table.read(file, "1"));
        assertThrows(InputException.class, () -> Table.read(file, "value"));
    }

    @Test
    void aFractionIsExact() {
        assertEquals(new Published.Fraction(Ratio.of(-24, 625)), Published.parse("−24 / 625"));
        assertEquals(new Published.Fraction(Ratio.of(3)), Published.parse("sqrt(2) * sqrt(4.5)"));
        for (String text : List.of("3 - 2*sqrt(3)", "3 − 2√3", "-SQRT(12) + 3", "(6 - √48)/2", "3 - 6/sqrt(3)")) {
            assertEquals(
                    "3 − 2√3",
                    ((Published.Irrational) Published.parse(text)).value().toString());
        }
        for (String text : List.of(
                "sqrt(2) + sqrt(3)", "sqrt(-1)", "sqrt(1 + sqrt(2))", "1/2√3", "sqrt(2", "1/sqrt(0)", "√2 2", "√")) {
            assertTrue(assertThrows(IllegalArgumentException.class, () -> Published.parse(text))
                    .getMessage()
                    .contains(text));
        }
        assertThrows(IllegalArgumentException.class, () -> Published.parse("1/0"));
    }
}
