/**
 * Exact minimum-weight triangulations of point sets and polygons.
 *
 * <pre>{@code
 * Problem problem = Problem.of(new long[] {0, 40, 40, 0, 15}, new long[] {0, 0, 30, 30, 10}, 1);
 * Solution solution = new Solver().solve(problem);
 * int[] edges = solution.edges();
 * BigDecimal weight = solution.weight(9);
 * }</pre>
 *
 * <p>A point is named by its position in the input, from 0. A list of edges is one flat array of
 * such positions, two for each edge.
 */
@NullMarked
package org.mwt.engine.solve;

import org.jspecify.annotations.NullMarked;
