/** Internal: runs one solver on one problem of a campaign, and judges it. */
package org.conecert.audit.campaign.harness;
