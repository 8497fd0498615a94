/**
 * Random models, each with a direct interpreter written from the language's description alone.
 * Nothing here may borrow from the type checker or the grounder: they are what is being checked.
 */
package org.setm.dsl.oracle;
