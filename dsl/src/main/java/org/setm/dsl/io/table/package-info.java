/** Writes tables as CSV, as a workbook or as a web page. */
@NullMarked
package org.setm.dsl.io.table;

import org.jspecify.annotations.NullMarked;
