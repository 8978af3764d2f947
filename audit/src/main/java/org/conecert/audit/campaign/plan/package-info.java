/** Internal: what a campaign is to run. */
package org.conecert.audit.campaign.plan;
