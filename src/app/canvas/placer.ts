import { toList } from "../../core/geometry/points.ts";
import type { Pair } from "../../../workers/plane.ts";
import { type Board, outlineOf } from "./board.ts";
import { polygonContains } from "./polygon.ts";
import { nearestTo } from "./viewport.ts";

/** Answers where on the board a node may go. */
export class Placer {
  private readonly board: Board;
  private readonly rim: number[][];
  private readonly outline: Pair[][];

  constructor(board: Board) {
    this.board = board;
    this.rim = toList(board.layout.mesh.rim);
    this.outline = outlineOf(board);
  }

  isInside(pixel: Pair): boolean {
    const { viewport, layout } = this.board;
    if (viewport.plane.origin.length > 1)
      return this.outline.filter((loop) => polygonContains(loop, pixel)).length % 2 === 1;
    const cell = Math.floor(((pixel[0] - viewport.box.left) / viewport.box.width) * layout.mesh.columns);
    return layout.mesh.cells[cell] >= 0;
  }

  onBoundary(pixel: Pair, reach = Infinity): number[] | undefined {
    const { viewport } = this.board;
    return this.rim[nearestTo(viewport, this.rim, viewport.toPixel(viewport.toPoint(pixel)), reach)];
  }

  /** Under the pixel, or on the boundary if that is close or the pixel is outside. */
  at(pixel: Pair, snap: number): number[] | undefined {
    if (!this.isInside(pixel)) return this.onBoundary(pixel);
    return this.onBoundary(pixel, snap) ?? this.board.viewport.toPoint(pixel);
  }

  isFree(point: number[], others: number[][], gap: number): boolean {
    const { viewport, isVisible } = this.board;
    return nearestTo(viewport, others, viewport.toPixel(point), gap, isVisible) < 0;
  }
}
