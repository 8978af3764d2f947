package org.conecert.audit.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.conecert.audit.judge.Judge;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Report;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Planted;
import org.conecert.generate.Recipe;
import org.conecert.generate.Shape;
import org.conecert.io.CertificateFiles;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.ModelFiles;
import org.conecert.model.Model;
import org.conecert.model.Reading;
import org.conecert.report.Browser;
import org.conecert.solver.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class CampaignTest {
    private static final String INFEASIBLE =
            "echo '{\"format\": \"conic-result/1\", \"status\": \"primal-infeasible\"}'";

    /** Minimize x subject to x ≥ 1. */
    private static final String FEASIBLE = "1\n1\n-1\n1\n0 1 1 1 1\n1 1 1 1 1\n";

    @TempDir
    Path folder;

    private Standing run(List<Subject> problems, String script, int shrink) throws IOException, InputException {
        Path out = folder.resolve("out");
        String command = "sh '" + Files.writeString(folder.resolve("mock.sh"), script) + "' {problem}";
        Duration limit = Duration.ofMinutes(5);
        Plan plan = new Plan(
                problems,
                List.of(new Entrant("<b>mock", command)),
                Judge.DEFAULT_TOLERANCE,
                limit,
                limit,
                shrink,
                Reading.DEFAULT,
                Folder.directoryFrom(out));
        Folder campaign = Folder.start(out, plan);
        Runner.run(campaign, Shard.WHOLE, 2, Monitor.SILENT);
        return Standing.of(campaign, Shard.WHOLE);
    }

    @Test
    void namesStayTextEverywhere() throws Exception {
        Path problems = Files.createDirectory(folder.resolve("<i>"));
        List<String> names = List.of("<script>", "=1+1", "a b;c", "it's \u0007");
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            files.add(Files.writeString(problems.resolve(name), FEASIBLE));
        }
        List<Subject> subjects = new ArrayList<>(ProblemFiles.in(files, folder.resolve("out")));
        subjects.addAll(Sample.draw(2, List.of(Family.THIN), List.of(Shape.NONNEG), 3, 1));
        Path arguments = folder.resolve("arguments");
        Standing standing = run(subjects, "echo \"$# $1\" >> '" + arguments + "'\n" + INFEASIBLE, 0);
        standing.report();

        assertEquals(
                List.of("1 problem.dat-s", "1 problem.json"),
                Files.readAllLines(arguments).stream().distinct().sorted().toList());
        assertTrue(Files.readString(folder.resolve("out/results.csv")).contains(",'=1+1,<i>,"));
        Document junit = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/junit.xml").toFile());
        assertEquals("6", junit.getDocumentElement().getAttribute("failures"));
        assertEquals(
                "<script>", ((Element) junit.getElementsByTagName("testcase").item(0)).getAttribute("name"));
        for (int k = 0; k < names.size(); k++) {
            String command = new Commands(standing.folder())
                    .original(standing.entries().get(k))
                    .get(0);
            Process shell =
                    new ProcessBuilder("sh", "-c", "conecert() { test -f \"$2\" -a $# = 4; }; " + command).start();
            assertEquals(0, shell.waitFor(), command);
        }

        String look = """
                (() => {
                  const square = page.querySelectorAll('.squares a')[2];
                  const more = page.querySelector(square.getAttribute('href') + ' .more');
                  const before = more.offsetHeight > 0;
                  square.click();
                  return [[...page.querySelectorAll('.finding > a')].slice(0, 3).map(a => a.textContent).join('|'),
                    page.querySelectorAll('script, b').length, page.querySelector('img').naturalWidth > 0,
                    before, more.offsetHeight > 0, more.textContent.includes('conecert verify')].join();
                })()""";
        assertEquals(
                "<script>|=1+1|a b;c,0,true,false,true,true",
                Browser.evaluate(folder.resolve("out/report.html"), look, folder));
    }

    @Test
    void aRefutedCaseShrinksToAFileThatItsCertificateFits() throws Exception {
        Recipe recipe = new Recipe(Family.WELL_POSED, Shape.PRODUCT, Side.PRIMAL, 12, 0, 2, 1);
        Entry entry = run(List.of(new Subject.Generated(recipe)), INFEASIBLE, 15)
                .entries()
                .get(0);
        assertEquals(Ending.REFUTED, entry.exhibit().trial().ending());
        Path place = folder.resolve("out/findings").resolve(entry.id());
        Model small = ModelFiles.read(place.resolve(entry.exhibit().file())).model();
        assertEquals(new Size(1, 1, 1), Size.of(small));
        Report report = Checker.check(small, CertificateFiles.read(place.resolve(Exhibit.CERTIFICATE), small));
        assertTrue(report.valid());
        assertTrue(report.accepted().stream()
                .anyMatch(holds -> holds.claim().side() == Side.PRIMAL
                        && holds.claim().kind().hasPoint()));
    }

    @Test
    void shrinkingKeepsToItsBudget() throws Exception {
        Path calls = folder.resolve("calls");
        String once = "echo >> '%1$s'; [ $(wc -l < '%1$s') = 1 ] || exit 1\n".formatted(calls) + INFEASIBLE;
        Entry entry = run(Sample.draw(1, List.of(), List.of(Shape.PSD), 8, 1), once, 3)
                .entries()
                .get(0);
        assertEquals(1 + 3, Files.readAllLines(calls).size());
        assertEquals(entry.trial(), entry.exhibit().trial());
    }

    @Test
    void aCutKeepsBothSidesFeasible() {
        for (Shape shape : Shape.values()) {
            Planted planted = Generator.generate(new Recipe(Family.WELL_POSED, shape, Side.PRIMAL, 9, 0, 1, 7));
            Specimen whole = new Specimen(planted.model(), Format.JSON, planted.certificate());
            Specimen cut = Cut.indices(Cut.variables(whole, j -> j % 2 == 1), i -> i % 4 == 2);
            assertTrue(cut.model().rows() < whole.model().rows());
            assertTrue(cut.model().variables() < whole.model().variables());
            assertEquals(
                    2,
                    Checker.check(cut.model(), cut.known()).accepted().stream()
                            .filter(holds -> holds.claim().kind() == Kind.FEASIBLE)
                            .count(),
                    shape.label());
        }
    }

    @Test
    void everyProblemIsInOneShardAndEveryShardHasEveryFamily() {
        List<Subject> problems = Sample.draw(800, List.of(), List.of(), 8, 1);
        for (int count : List.of(2, 4, 5, 8)) {
            int[] owners = new int[problems.size()];
            for (int number = 1; number <= count; number++) {
                Shard shard = new Shard(number, count);
                int[] own = IntStream.range(0, 800).filter(shard::has).toArray();
                assertEquals(800 / count, own.length);
                Set<String> families = new HashSet<>();
                for (int k : own) {
                    owners[k]++;
                    families.add(problems.get(k).family());
                }
                assertEquals(Family.values().length, families.size());
            }
            assertTrue(IntStream.of(owners).allMatch(shards -> shards == 1));
        }
    }

    /** The folder was written by release 0.1.0. It must never be edited to make this pass. */
    private Path frozen() throws IOException {
        Path source = Path.of("src/test/resources/campaign-1");
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("frozen").resolve(source.relativize(file)));
            }
        }
        return folder.resolve("frozen/campaign");
    }

    @Test
    void aFolderOfVersionOneOpens() throws Exception {
        Folder campaign = Folder.open(frozen());
        Standing standing = Standing.of(campaign, Shard.WHOLE);
        assertEquals("2 confirmed, 2 refuted, 4 crashed, 2 unreadable", standing.inWords());
        standing.report();
        for (Entry entry : standing.entries()) {
            if (entry.is(Ending.CONFIRMED) || entry.is(Ending.REFUTED)) {
                // This also holds the generator to the problems that the recipes gave then.
                Model model = Specimen.load(entry.problem(), campaign).model();
                assertTrue(Checker.check(model, CertificateFiles.read(campaign.proof(entry.index()), model))
                        .valid());
            }
        }
        for (Entry entry : standing.findings()) {
            assertTrue(Files.readString(campaign.path().resolve(Standing.PAGE))
                    .contains(entry.id() + "/" + entry.exhibit().file()));
        }
    }

    @Test
    void aLaterVersionAndADamagedResultAreNamed() throws Exception {
        Path campaign = frozen();
        Path result = campaign.resolve("results/00001-csdp.json");
        Map.of("{\"outcome\": ", "not valid JSON", "{\"outcome\": 1}", "\"outcome\" is missing")
                .forEach((text, words) -> {
                    String message = assertThrows(InputException.class, () -> {
                                Files.writeString(result, text);
                                Standing.of(Folder.open(campaign), Shard.WHOLE);
                            })
                            .getMessage();
                    assertTrue(message.startsWith(result + ": ") && message.contains(words), message);
                });
        Path plan = campaign.resolve("campaign.json");
        Files.writeString(plan, Files.readString(plan).replace("campaign/1", "campaign/999"));
        assertTrue(assertThrows(InputException.class, () -> Folder.open(campaign))
                .getMessage()
                .contains("use a later one"));
    }
}
