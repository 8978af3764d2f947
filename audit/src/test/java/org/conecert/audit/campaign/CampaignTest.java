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
import org.conecert.audit.Firmness;
import org.conecert.audit.campaign.harness.LoadedProblem;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.plan.RecipeSampler;
import org.conecert.audit.campaign.plan.Shard;
import org.conecert.audit.campaign.report.CampaignReport;
import org.conecert.audit.campaign.report.ShellCommands;
import org.conecert.audit.campaign.store.Assessment;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.ProblemFiles;
import org.conecert.audit.campaign.store.ProblemSize;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.campaign.store.ShrunkProblem;
import org.conecert.audit.judge.Judge;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Report;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Recipe;
import org.conecert.io.CertificateFiles;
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

    private CampaignResults run(List<ProblemRef> problems, String script, int shrink)
            throws IOException, InputException {
        Path out = folder.resolve("out");
        String command = "sh '" + Files.writeString(folder.resolve("mock.sh"), script) + "' {problem}";
        Duration limit = Duration.ofDays(365);
        Plan plan = new Plan(
                problems,
                List.of(new NamedSolver("<b>mock", command)),
                Judge.DEFAULT_TOLERANCE,
                null,
                limit,
                limit,
                shrink,
                Reading.DEFAULT,
                CampaignFolder.directoryFrom(out));
        CampaignFolder campaign = CampaignFolder.start(out, plan);
        Runner.run(campaign, Shard.WHOLE, 2, Monitor.SILENT);
        return CampaignResults.of(campaign, Shard.WHOLE);
    }

    @Test
    void namesStayTextEverywhere() throws Exception {
        Path problems = Files.createDirectory(folder.resolve("<i>"));
        List<String> names = List.of("<script>", "=1+1", "a b;c", "it's \u0007");
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            files.add(Files.writeString(problems.resolve(name), FEASIBLE));
        }
        List<ProblemRef> refs = new ArrayList<>(ProblemFiles.in(files, folder.resolve("out")));
        refs.addAll(RecipeSampler.draw(2, List.of(Family.THIN), List.of(ConeChoice.NONNEG), 3, 1));
        Path arguments = folder.resolve("arguments");
        CampaignResults results = run(refs, "echo \"$# $1\" >> '" + arguments + "'\n" + INFEASIBLE, 0);
        CampaignReport.write(Assessment.of(results));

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
            String command = new ShellCommands(results.folder())
                    .original(results.entries().get(k))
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
        Recipe recipe = new Recipe(Family.WELL_POSED, ConeChoice.PRODUCT, Side.PRIMAL, 12, 0, 2, 1);
        RunRecord entry = run(List.of(new ProblemRef.Generated(recipe)), INFEASIBLE, 15)
                .entries()
                .get(0);
        assertEquals(RunOutcome.REFUTED, entry.shrunk().judged().outcome());
        Path place = folder.resolve("out/findings").resolve(entry.id());
        Model small = ModelFiles.read(place.resolve(entry.shrunk().file())).model();
        assertEquals(new ProblemSize(1, 1, 1), ProblemSize.of(small));
        assertEquals(Firmness.FIRM, entry.shrunk().judged().firmness());
        Report report = Checker.check(small, CertificateFiles.read(place.resolve(ShrunkProblem.CERTIFICATE), small));
        assertTrue(report.valid());
        assertTrue(report.accepted().stream()
                .anyMatch(holds -> holds.claim().side() == Side.PRIMAL
                        && holds.claim().kind().hasPoint()));
    }

    @Test
    void shrinkingKeepsToItsBudget() throws Exception {
        Path calls = folder.resolve("calls");
        String once = "echo >> '%1$s'; [ $(wc -l < '%1$s') = 1 ] || exit 1\n".formatted(calls) + INFEASIBLE;
        RunRecord entry = run(RecipeSampler.draw(1, List.of(), List.of(ConeChoice.PSD), 8, 1), once, 3)
                .entries()
                .get(0);
        assertEquals(1 + 3, Files.readAllLines(calls).size());
        assertEquals(entry.judged(), entry.shrunk().judged());
    }

    @Test
    void everyProblemIsInOneShardAndEveryShardHasEveryFamily() {
        List<ProblemRef> problems = RecipeSampler.draw(800, List.of(), List.of(), 8, 1);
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
                assertEquals(Family.named("hard").size(), families.size());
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
        CampaignFolder campaign = CampaignFolder.open(frozen());
        CampaignResults results = CampaignResults.of(campaign, Shard.WHOLE);
        assertEquals("2 confirmed, 2 refuted (2 unclear), 4 crashed, 2 unreadable", results.inWords());
        CampaignReport.write(Assessment.of(results));
        for (RunRecord entry : results.entries()) {
            if (entry.is(RunOutcome.CONFIRMED) || entry.is(RunOutcome.REFUTED)) {
                // This also holds the generator to the problems that the recipes gave then.
                Model model = LoadedProblem.load(entry.problem(), campaign, warning -> {})
                        .model();
                assertTrue(Checker.check(model, CertificateFiles.read(campaign.proof(entry.index()), model))
                        .valid());
            }
        }
        for (RunRecord entry : results.findings()) {
            assertTrue(Files.readString(campaign.path().resolve(CampaignReport.PAGE))
                    .contains(entry.id() + "/" + entry.shrunk().file()));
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
                                CampaignResults.of(CampaignFolder.open(campaign), Shard.WHOLE);
                            })
                            .getMessage();
                    assertTrue(message.startsWith(result + ": ") && message.contains(words), message);
                });
        Path plan = campaign.resolve("campaign.json");
        Files.writeString(plan, Files.readString(plan).replace("campaign/1", "campaign/999"));
        assertTrue(assertThrows(InputException.class, () -> CampaignFolder.open(campaign))
                .getMessage()
                .contains("use a later one"));
    }

    /** The stand-in always claims the optimum 0.5, so nearly any subproblem would refute it. */
    @Test
    void shrinkingKeepsTheFirmnessAndATenthOfTheError() throws Exception {
        String wrong = "echo '{\"format\": \"conic-result/1\", \"objective\": 0.5}'";
        RunRecord entry = run(
                        RecipeSampler.draw(1, List.of(Family.SPARSE), List.of(ConeChoice.NONNEG), 4, 1), wrong, 15)
                .entries()
                .get(0);
        JudgedRun small = entry.shrunk().judged();
        assertTrue(small.size().entries() < entry.judged().size().entries() / 2);
        assertEquals(List.of(Firmness.FIRM, Firmness.FIRM), List.of(entry.firmness(), small.firmness()));
        assertTrue(
                small.valueError() >= entry.judged().valueError() / 10
                        && entry.judged().valueError() > 10,
                small::toString);
        assertTrue(Files.readString(folder.resolve(
                        "out/findings/" + entry.id() + "/" + entry.shrunk().script()))
                .contains("# Proved: the primal optimum is"));
    }
}
