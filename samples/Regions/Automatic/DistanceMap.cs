using System.Runtime.InteropServices;

namespace MaxNorm.Samples.Regions;

/// <summary>The exact Euclidean distance transform, by the lower envelopes of Felzenszwalb and Huttenlocher (2012).</summary>
internal static class DistanceMap
{
    /// <summary>The number of levels to a pixel.</summary>
    public const int Fineness = 16;

    /// <summary>How far each cell is from the nearest whose <paramref name="inside"/> is 0, of which there must be one.</summary>
    public static int[] Of(byte[] inside, GridSize size, Spacing spacing)
    {
        // The squares pass through the result's own memory.
        int[] distances = new int[inside.Length];
        Span<float> squares = MemoryMarshal.Cast<int, float>(distances.AsSpan());
        for (int cell = 0; cell < inside.Length; cell++)
            squares[cell] = inside[cell] == 0 ? 0 : float.PositiveInfinity;

        Along(squares, size.Width, 1, 1);
        Along(squares, size.Height, size.Width, spacing.Rows * spacing.Rows);
        Along(squares, size.Depth, size.Width * size.Height, spacing.Slices * spacing.Slices);
        for (int cell = 0; cell < inside.Length; cell++)
            distances[cell] = (int)MathF.Ceiling(Fineness * MathF.Sqrt(squares[cell]));
        return distances;
    }

    private static void Along(Span<float> squares, int length, int stride, double weight)
    {
        var envelope = new (int Place, double Height, double From)[length];
        for (int block = 0; length > 1 && block < squares.Length; block += length * stride)
        {
            for (int line = block; line < block + stride; line++)
                Lower(squares[line..], stride, weight, envelope);
        }
    }

    // Each cell is a parabola, which is the lowest of all from some place on, or nowhere.
    private static void Lower(Span<float> line, int stride, double weight, (int Place, double Height, double From)[] envelope)
    {
        int count = 0;
        for (int place = 0; place < envelope.Length; place++)
        {
            double height = line[place * stride], from = double.NegativeInfinity;
            if (double.IsInfinity(height))
                continue;

            for (; count > 0; count--)
            {
                (int lastPlace, double lastHeight, double lastFrom) = envelope[count - 1];
                from = ((height - lastHeight) / (weight * (place - lastPlace)) + place + lastPlace) / 2;
                if (from > lastFrom)
                    break;
            }

            envelope[count++] = (place, height, from);
        }

        for (int place = envelope.Length - 1; count > 0 && place >= 0; place--)
        {
            while (envelope[count - 1].From > place)
                count--;
            double away = place - envelope[count - 1].Place;
            line[place * stride] = (float)(envelope[count - 1].Height + weight * away * away);
        }
    }
}
