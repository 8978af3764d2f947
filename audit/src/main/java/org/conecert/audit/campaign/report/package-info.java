/** Internal: a campaign's page, table and JUnit file. */
package org.conecert.audit.campaign.report;
