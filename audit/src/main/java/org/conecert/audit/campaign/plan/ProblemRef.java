package org.conecert.audit.campaign.plan;

import org.conecert.generate.Recipe;

/** One problem of a campaign. */
public sealed interface ProblemRef {
    String name();

    /** Its row in the report. */
    String family();

    record Generated(Recipe recipe) implements ProblemRef {
        @Override
        public String name() {
            return recipe.name();
        }

        @Override
        public String family() {
            return recipe.family().label();
        }
    }

    /**
     * A problem file.
     *
     * @param path from the campaign's folder, so that the two can move together
     * @param sha256 of its bytes; empty if they could not be read
     */
    record Stored(String name, String family, String path, String sha256) implements ProblemRef {}
}
