package org.fuzzyseg.block;

import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.NativeType;

/** An image whose cells stay in memory once fetched, so that blocks need no copy of it. */
public final class ResidentCells<T extends NativeType<T>, A extends ArrayDataAccess<A>>
    extends LazyCellImg<T, A> {

  public ResidentCells(CellGrid grid, T type, Get<Cell<A>> cells) {
    super(grid, type, cells);
  }
}
