/** All that passes between the coordinator and an area stack. */
package org.tieline.cloud.mail;
