namespace FastVariates.Kernels;

/// <summary>Maps rows z to shift + A z. Each sum takes its terms in order, fused, and then the shift.</summary>
internal sealed class AffineMap
{
    /// <summary>How many rows share each load of the matrix.</summary>
    public const int RowsTogether = 8;

    private const int PanelHeight = 8;

    // A panel is eight rows of A, column after column, up to the last column that is not all zero.
    private readonly double[][] _panels;
    private readonly double[] _shift;
    private readonly int _width;

    /// <summary>Takes A by its columns, of which there are no more than each has entries.</summary>
    public AffineMap(ReadOnlySpan<double> shift, IReadOnlyList<double[]> columns)
    {
        _width = shift.Length;
        _panels = new double[(_width + PanelHeight - 1) / PanelHeight][];
        _shift = new double[_panels.Length * PanelHeight];
        for (int i = 0; i < _width; i++)
        {
            // A shift of −0 would let the sign of a zero sum show, which depends on how many zero terms were skipped.
            _shift[i] = shift[i] == 0 ? 0 : shift[i];
        }

        for (int panel = 0; panel < _panels.Length; panel++)
        {
            int top = panel * PanelHeight, height = Math.Min(PanelHeight, _width - top), used = columns.Count;
            while (used > 0 && !columns[used - 1].AsSpan(top, height).ContainsAnyExcept(0))
            {
                used--;
            }

            _panels[panel] = new double[used * PanelHeight];
            for (int k = 0; k < used; k++)
            {
                columns[k].AsSpan(top, height).CopyTo(_panels[panel].AsSpan(k * PanelHeight));
            }
        }
    }

    /// <summary>
    /// How many rows to map together. A large matrix is read from memory once for each batch, so even long rows come in
    /// batches of many.
    /// </summary>
    public static int BatchRows(int width) => Math.Max(Cells.BatchRows(width) & -RowsTogether, 4 * RowsTogether);

    /// <summary>Replaces each row with its image.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Apply(Span<double> rows)
    {
        using var scratch = Scratch.Open();
        Span<double> images = scratch.Take<double>(rows.Length + PanelHeight);
        var step = new Product(this, rows, images);
        Pass.Run<Product, double>(ref step, Simd.WholeVectors(_width));
        images[..rows.Length].CopyTo(rows);
    }

    /// <summary>
    /// Replaces <paramref name="count"/> rows that are stored by columns, each <paramref name="stride"/> after the last.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void ApplyToColumns(Span<double> columns, int count, int stride)
    {
        using var scratch = Scratch.Open();
        Span<double> held = scratch.Take<double>(2 * _shift.Length * Simd.WholeVectors(1));
        var step = new ColumnProduct(this, columns[..(((_width - 1) * stride) + count)], (nuint)stride, held);
        Pass.Run<ColumnProduct, double>(ref step, count);
    }

    /// <summary>Works on one row in each lane. It holds those rows and their images side by side in the cache.</summary>
    private readonly ref struct ColumnProduct(AffineMap map, Span<double> columns, nuint stride, Span<double> held)
        : IStep<double>
    {
        private readonly Span<double> _columns = columns, _rows = held[..(held.Length / 2)], _images = held[(held.Length / 2)..];

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            nuint lanes = (nuint)V.Count, width = (nuint)map._width;
            for (nuint k = 0; k < width; k++)
            {
                V.Store(V.Load(_columns, (k * stride) + i), _rows, k * lanes);
            }

            for (int panel = 0; panel < map._panels.Length; panel++)
            {
                Multiply<V>(map._panels[panel], _rows, _images[(panel * PanelHeight * V.Count)..]);
            }

            for (nuint k = 0; k < width; k++)
            {
                V.Store(V.Load(_images, k * lanes) + map._shift[k], _columns, (k * stride) + i);
            }
        }

        [MethodImpl(AggressiveOptimization | NoInlining)]
        private static void Multiply<V>(ReadOnlySpan<double> panel, ReadOnlySpan<double> rows, Span<double> images)
            where V : struct, ILanes<V, double>
        {
            V x0 = default, x1 = default, x2 = default, x3 = default, x4 = default, x5 = default, x6 = default, x7 = default;
            nuint lanes = (nuint)V.Count;
            for (nuint cell = 0; panel.Length >= PanelHeight; cell += lanes, panel = panel[PanelHeight..])
            {
                V z = V.Load(rows, cell);
                x0 = V.Fma(z, panel[0], x0);
                x1 = V.Fma(z, panel[1], x1);
                x2 = V.Fma(z, panel[2], x2);
                x3 = V.Fma(z, panel[3], x3);
                x4 = V.Fma(z, panel[4], x4);
                x5 = V.Fma(z, panel[5], x5);
                x6 = V.Fma(z, panel[6], x6);
                x7 = V.Fma(z, panel[7], x7);
            }

            V.Store(x0, images, 0);
            V.Store(x1, images, lanes);
            V.Store(x2, images, 2 * lanes);
            V.Store(x3, images, 3 * lanes);
            V.Store(x4, images, 4 * lanes);
            V.Store(x5, images, 5 * lanes);
            V.Store(x6, images, 6 * lanes);
            V.Store(x7, images, 7 * lanes);
        }
    }

    private readonly ref struct Product(AffineMap map, ReadOnlySpan<double> rows, Span<double> images) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _rows = rows;
        private readonly Span<double> _images = images;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            // The last vector of a row may spill into the next rows. So the vectors go from last to first, and the later
            // ones overwrite the spill.
            int top = Simd.WholeVectors(map._width) - V.Count - (int)i;
            Multiply<V>(map._panels[top / PanelHeight], top, map._shift, (nuint)map._width, _rows, _images[top..]);
        }

        [MethodImpl(AggressiveOptimization | NoInlining)]
        private static void Multiply<V>(
            ReadOnlySpan<double> panel, int top, double[] shifts, nuint width, ReadOnlySpan<double> rows,
            Span<double> images)
            where V : struct, ILanes<V, double>
        {
            V shift = V.Load(shifts, (nuint)top);
            nuint row = 0, lane = (nuint)top % PanelHeight, twice = 2 * width, thrice = 3 * width;
            for (; row + (RowsTogether * width) <= (nuint)rows.Length; row += RowsTogether * width)
            {
                V x0 = default, x1 = default, x2 = default, x3 = default;
                V x4 = default, x5 = default, x6 = default, x7 = default;
                Bounds.Check(rows, row + ((RowsTogether - 1) * width), panel.Length / PanelHeight);
                ref double low = ref Unsafe.Add(ref MemoryMarshal.GetReference(rows), row);
                ref double high = ref Unsafe.Add(ref low, 4 * width);
                for (nuint k = lane; k < (nuint)panel.Length; k += PanelHeight)
                {
                    V a = V.Load(panel, k);
                    x0 = V.Fma(a, low, x0);
                    x1 = V.Fma(a, Unsafe.Add(ref low, width), x1);
                    x2 = V.Fma(a, Unsafe.Add(ref low, twice), x2);
                    x3 = V.Fma(a, Unsafe.Add(ref low, thrice), x3);
                    x4 = V.Fma(a, high, x4);
                    x5 = V.Fma(a, Unsafe.Add(ref high, width), x5);
                    x6 = V.Fma(a, Unsafe.Add(ref high, twice), x6);
                    x7 = V.Fma(a, Unsafe.Add(ref high, thrice), x7);
                    low = ref Unsafe.Add(ref low, 1);
                    high = ref Unsafe.Add(ref high, 1);
                }

                nuint half = row + (4 * width);
                V.Store(x0 + shift, images, row);
                V.Store(x1 + shift, images, row + width);
                V.Store(x2 + shift, images, row + twice);
                V.Store(x3 + shift, images, row + thrice);
                V.Store(x4 + shift, images, half);
                V.Store(x5 + shift, images, half + width);
                V.Store(x6 + shift, images, half + twice);
                V.Store(x7 + shift, images, half + thrice);
            }

            for (; row < (nuint)rows.Length; row += width)
            {
                V x = default;
                for (nuint k = lane, cell = row; k < (nuint)panel.Length; k += PanelHeight, cell++)
                {
                    x = V.Fma(V.Load(panel, k), rows[(int)cell], x);
                }

                V.Store(x + shift, images, row);
            }
        }
    }
}
