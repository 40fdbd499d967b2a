import Plotly from "plotly.js/lib/core";
import heatmap from "plotly.js/lib/heatmap";
import mesh3d from "plotly.js/lib/mesh3d";
import scatter3d from "plotly.js/lib/scatter3d";

Plotly.register([heatmap, mesh3d, scatter3d]);

export { Plotly };
