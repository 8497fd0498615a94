/** Reads Excel workbooks, and gives each sheet as the text of a table. */
@NullMarked
package org.setm.dsl.io.xlsx;

import org.jspecify.annotations.NullMarked;
