/** Internal: a campaign's folder, and the records in it. */
package org.conecert.audit.campaign.store;
