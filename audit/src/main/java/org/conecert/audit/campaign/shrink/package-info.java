/** Internal: makes a finding small. */
package org.conecert.audit.campaign.shrink;
