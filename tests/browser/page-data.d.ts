// The data that Chart.java and Diagram.java put into a page, for the type checker.

declare const uPlot: typeof import("uplot");

type Values = (number | null)[];

interface Trace {
  name: string;
  colour: string;
  dash: number;
  mark: "LINE" | "LIMIT" | "STACK";
  values: Values;
  low?: Values;
  high?: Values;
  lowQuartile?: Values;
  highQuartile?: Values;
}

interface Axis {
  title: string;
  labels: string[];
  /** One for each label if they are points, and one more if they are spans. */
  positions: number[];
  ticks: number[];
  tickLabels: string[];
}

interface View {
  name: string;
  axis: number;
  traces: Trace[];
}

interface Chart {
  unit: string;
  scale: "FROM_ZERO" | "FITTED" | "BOUNDS" | "LOG";
  gallery: boolean;
  views: View[];
  axes: Axis[];
}

interface Edge {
  from: number;
  to: number;
  sentGwh: number;
  returnedGwh: number;
  congestedHours: number;
  congestedShare: number;
}

interface Place {
  name: string;
  colour: string;
  transit: boolean;
  importGwh: number;
}

interface Network {
  nodes: Place[];
  edges: Edge[];
}

interface Bus extends Place {
  area: string;
  price: number;
}

interface Grid extends Network {
  nodes: Bus[];
  priceUnit: string;
}

type Point = [number, number];
