using System.Numerics;
using System.Runtime.InteropServices;

namespace MaxNorm.Samples;

public static class Blur
{
    private const int Strip = 256;

    /// <summary>Smooths a picture or a volume in place. Beyond the border, its last value goes on.</summary>
    /// <param name="values">A value for each cell.</param>
    /// <param name="size">The grid.</param>
    /// <param name="sigma">The Gaussian's deviation, in cells.</param>
    /// <param name="spacing">How far apart the rows and slices are, if not one cell.</param>
    public static void Gaussian(Span<float> values, GridSize size, double sigma, Spacing? spacing = null)
    {
        spacing ??= Spacing.Even;
        Along(values, size.Width, 1, sigma);
        Along(values, size.Height, size.Width, sigma / spacing.Rows);
        Along(values, size.Depth, size.Width * size.Height, sigma / spacing.Slices);
    }

    // Takes a strip of parallel lines at a time, so that every axis runs through memory in order.
    private static void Along(Span<float> values, int length, int stride, double sigma)
    {
        int reach = (int)Math.Round(3 * sigma);
        if (length == 1 || reach == 0)
            return;

        float[] weights = Weights(reach, sigma);
        int most = Math.Min(stride, Strip);
        float[] padded = new float[(length + 2 * reach) * most + Vector<float>.Count], sums = new float[length * most + Vector<float>.Count];
        for (int block = 0; block < values.Length; block += length * stride)
        {
            for (int first = 0; first < stride; first += most)
            {
                int lines = Math.Min(most, stride - first);
                Span<float> strip = values[(block + first)..];
                for (int at = -reach, run; at < length + reach; at += run)
                {
                    run = at == 0 && lines == stride ? length : 1;
                    strip.Slice(Math.Clamp(at, 0, length - 1) * stride, run * lines).CopyTo(padded.AsSpan((at + reach) * lines));
                }

                Convolve(padded, weights, lines, MemoryMarshal.Cast<float, Vector<float>>(sums.AsSpan(0, length * lines + Vector<float>.Count - 1)));
                for (int at = 0, run = lines == stride ? length : 1; at < length; at += run)
                    sums.AsSpan(at * lines, run * lines).CopyTo(strip[(at * stride)..]);
            }
        }
    }

    private static void Convolve(float[] padded, float[] weights, int step, Span<Vector<float>> sums)
    {
        for (int index = 0; index < sums.Length; index++)
        {
            Vector<float> sum = Vector<float>.Zero;
            for (int tap = 0; tap < weights.Length; tap++)
                sum += weights[tap] * new Vector<float>(padded, index * Vector<float>.Count + tap * step);
            sums[index] = sum;
        }
    }

    private static float[] Weights(int reach, double sigma)
    {
        double[] bell = new double[2 * reach + 1];
        double total = 0;
        for (int tap = 0; tap < bell.Length; tap++)
            total += bell[tap] = Math.Exp(-0.5 * Math.Pow((tap - reach) / sigma, 2));
        return Array.ConvertAll(bell, weight => (float)(weight / total));
    }
}
