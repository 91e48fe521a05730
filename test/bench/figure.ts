/** One row of the benchmark's table. */
export interface Figure {
  measure: string;
  target: string;
  value: string;
  met: boolean;
}
