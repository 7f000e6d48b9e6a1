/** The links as part of an LP, for the coordinator and for the central reference alike. */
package org.tieline.network;
