using System.Buffers;
using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Shapes;

/// <summary>The distances from a mask's background, by the lower envelopes of Felzenszwalb and Huttenlocher (2012).</summary>
internal static unsafe class DistanceTransform
{
    /// <summary>Neighbouring lines share cache lines, so one thread takes several.</summary>
    private const int LinesInPiece = 64;

    /// <summary>Writes the distances within the job's mask, where a cell's width is <paramref name="unit"/>.</summary>
    public static void Run(Job job, PinnedImage distances, double unit)
    {
        // The squares of the distances pass through the result's own memory, one axis after another.
        (GridSize size, ImageLayout layout, PinnedImage inside) = (job.Size, distances.Layout, job.Inside!);
        (double spacingX, double spacingY, double spacingZ) = job.Options.RelativeSpacing;
        Axis x = new(size.Width, 1, spacingX);
        Axis y = new(size.Height, layout.RowBytes / sizeof(float), spacingY);
        Axis z = new(size.Depth, layout.SliceBytes / sizeof(float), spacingZ);

        job.Work.ForEach(layout.Rows, row => Start(inside.Row<byte>(row), distances.Row<float>(row)), from: 0, to: 0.1);
        LowerLines(job, distances, along: x, y, z, from: 0.1, to: 0.3);
        LowerLines(job, distances, along: y, x, z, from: 0.3, to: 0.6);
        LowerLines(job, distances, along: z, x, y, from: 0.6, to: 0.9);
        job.Work.ForEach(layout.Rows, row => TakeRoots(distances.Row<float>(row), unit), from: 0.9, to: 1);
    }

    [MethodImpl(Compile.Hot)]
    private static void Start(ReadOnlySpan<byte> inside, Span<float> squares)
    {
        for (int x = 0; x < squares.Length; x++) squares[x] = inside[x] == 0 ? 0 : float.PositiveInfinity;
    }

    [MethodImpl(Compile.Hot)]
    private static void TakeRoots(Span<float> squares, double unit)
    {
        foreach (ref float square in squares) square = (float)(Math.Sqrt(square) * unit);
    }

    private static void LowerLines(Job job, PinnedImage squares, Axis along, Axis inner, Axis outer, double from, double to)
    {
        if (along.Length <= 1) return;

        int lines = (int)(job.Size.CellCount / along.Length);
        job.Work.ForEach((int)((lines + (LinesInPiece - 1L)) / LinesInPiece), LowerPiece, from, to);

        void LowerPiece(int piece)
        {
            Parabola[] envelope = ArrayPool<Parabola>.Shared.Rent(along.Length);
            for (int line = piece * LinesInPiece; line < lines && line / LinesInPiece == piece; line++)
            {
                long first = line % inner.Length * inner.Pitch + line / inner.Length * outer.Pitch;
                Lower((float*)squares.Start + first, along, envelope);
            }

            ArrayPool<Parabola>.Shared.Return(envelope);
        }
    }

    /// <summary>
    /// Lowers each square to the least that it can be by way of another cell of its line. Seen from the line, each cell is a
    /// parabola, which is the lowest of all from some place on, or nowhere.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void Lower(float* line, Axis axis, Span<Parabola> envelope)
    {
        double weight = axis.Spacing * axis.Spacing;
        int count = 0;
        for (int place = 0; place < axis.Length; place++)
        {
            double height = line[place * axis.Pitch], from = double.NegativeInfinity;
            if (double.IsInfinity(height)) continue;

            for (; count > 0; count--)
            {
                Parabola last = envelope[count - 1];
                from = ((height - last.Height) / (weight * (place - last.Place)) + place + last.Place) / 2;
                if (from > last.LowestFrom) break;
            }

            envelope[count++] = new Parabola(place, height, from);
        }

        for (int place = axis.Length - 1; count > 0 && place >= 0; place--)
        {
            while (envelope[count - 1].LowestFrom > place) count--;
            double away = place - envelope[count - 1].Place;
            line[place * axis.Pitch] = (float)(envelope[count - 1].Height + weight * away * away);
        }
    }

    /// <summary>An axis of the image, along which cells are <paramref name="Pitch"/> floats apart in memory.</summary>
    private readonly record struct Axis(int Length, long Pitch, double Spacing);

    private readonly record struct Parabola(int Place, double Height, double LowestFrom);
}
