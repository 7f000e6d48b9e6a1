/** The watchdog function: no run stays "running" after its execution has died. */
package org.tieline.cloud.watchdog;
