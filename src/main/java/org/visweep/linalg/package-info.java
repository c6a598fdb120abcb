/**
 * Vector and matrix kernels whose results do not depend on the machine or on how work is grouped,
 * and costly results that wait for their first use. Uses MLlib's types and nothing else of visweep.
 */
package org.visweep.linalg;
