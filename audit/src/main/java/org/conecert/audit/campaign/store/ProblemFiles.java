package org.conecert.audit.campaign.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;

/** Finds the problems in files and folders. A file's family is the folder that it is in. */
public final class ProblemFiles {

    private static final Pattern CERTIFICATE = Pattern.compile("(?is).*\\.cert\\.json(\\.gz)?");

    private final Path campaign;
    private final Set<Path> seen = new HashSet<>();
    private final List<ProblemRef> found = new ArrayList<>();

    private ProblemFiles(Path campaign) {
        this.campaign = campaign;
    }

    /** In the order of the places, and by name within a folder. Certificates, hidden files and campaigns are left out. */
    public static List<ProblemRef> in(List<Path> places, Path campaign) throws InputException {
        ProblemFiles files = new ProblemFiles(CampaignFolder.real(campaign));
        for (Path place : places) {
            if (!Files.exists(place)) {
                throw new InputException(place, "no such file or directory");
            }
            if (isCertificate(place)) {
                continue;
            }
            if (!Files.isDirectory(place)) {
                files.add(place);
            } else if (files.walk(place) == 0) {
                throw new InputException(
                        place,
                        "this folder has no problem file: "
                                + Stream.of(Format.values())
                                        .flatMap(format -> format.extensions().stream())
                                        .collect(Collectors.joining(", ")));
            }
        }
        return files.found;
    }

    private static boolean isCertificate(Path file) {
        return CERTIFICATE.matcher(file.toString()).matches();
    }

    /** Returns how many problems it met. A folder that it has walked before counts as one. */
    private int walk(Path folder) throws InputException {
        if (!seen.add(CampaignFolder.real(folder))) {
            return 1;
        }
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        } catch (IOException failure) {
            throw new InputException(folder, Messages.cause(failure));
        }
        int count = 0;
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (name.startsWith(".") || isCertificate(entry)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                count += CampaignFolder.isCampaign(entry) ? 0 : walk(entry);
            } else if (Format.named(entry).isPresent()) {
                add(entry);
                count++;
            }
        }
        return count;
    }

    private void add(Path file) {
        Path folder = CampaignFolder.real(file.toAbsolutePath().resolveSibling(""));
        Path place = folder.resolve(file.getFileName());
        if (seen.add(place)) {
            String family =
                    folder.getFileName() == null ? "/" : folder.getFileName().toString();
            String path = campaign.relativize(place).toString();
            // Through the path as it is stored, so that a name that is not text is one more unreadable file.
            found.add(new ProblemRef.Stored(
                    String.valueOf(file.getFileName()),
                    family,
                    path,
                    sha256(campaign.resolve(path).normalize())));
        }
    }

    /** Empty if the file cannot be read, which is reported when its turn comes. */
    public static String sha256(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException unreadable) {
            return "";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
