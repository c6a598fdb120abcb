/**
 * Vector and matrix kernels whose results do not depend on the machine or on how work is batched,
 * and lazily computed values. Uses MLlib's types and nothing else of visweep.
 */
package org.visweep.linalg;
