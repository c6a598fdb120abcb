/** The mark of the public API. docs/architecture.md describes the packages below this one. */
package org.visweep;
