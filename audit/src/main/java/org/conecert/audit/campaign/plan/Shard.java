package org.conecert.audit.campaign.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.io.fault.Messages;

/** One of {@code count} disjoint parts of a campaign's problems, numbered from 1. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("--shard is I/N with I from 1 to N, not " + Messages.quote(text));
    }

    /** Each round of the deal starts at a scattered place, or a shard would get the same few families every time. */
    public boolean has(int problem) {
        long round = problem / count;
        long start = (round * 0x9E3779B97F4A7C15L) >>> 33;
        return (problem + start) % count == number - 1;
    }
}
