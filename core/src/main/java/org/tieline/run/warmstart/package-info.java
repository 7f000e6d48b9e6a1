/** Reads earlier results for the pre-process. They only choose first signals, so bad ones cost rounds and no more. */
package org.tieline.run.warmstart;
