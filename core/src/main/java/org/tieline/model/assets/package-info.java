/** The private part of a study: one area's demand, plants and rivers. The coordinator never sees these types. */
package org.tieline.model.assets;
