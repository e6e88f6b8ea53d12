using System.Runtime.CompilerServices;

namespace MaxNorm.Imaging.Common;

/// <summary>Refuses the numbers that have no place in an order, or in a difference.</summary>
internal static class SampleChecks
{
    private const int InfinityBits = 0x7F80_0000;

    /// <summary>Checks the job's first image, within its mask.</summary>
    public static void RefuseNaN(Job job) => RefuseAbove(job, InfinityBits);

    /// <summary>Checks the job's first image, within its mask.</summary>
    public static void RefuseNaNAndInfinity(Job job) => RefuseAbove(job, InfinityBits - 1);

    /// <summary>Checks the values of one row of a mask.</summary>
    public static void RefuseNaN(PinnedImage mask, int row, ReadOnlySpan<float> values)
    {
        if (mask.Type != SampleType.Single) return;
        int x = IndexAbove(values, from: 0, InfinityBits);
        if (x >= 0) throw Refusal(mask, row, x, values[x], "Use zero for the cells to leave out.");
    }

    public static void RefuseNegative(double length, string name)
    {
        if (!(length >= 0)) throw new ArgumentOutOfRangeException(name, length, "It must be zero or more.");
    }

    private static void RefuseAbove(Job job, int mostBits)
    {
        PinnedImage image = job.Source;
        if (image.Type != SampleType.Single) return;

        for (int row = 0; row < image.Layout.Rows; row++)
        {
            job.Work.ThrowIfCancelled();
            ReadOnlySpan<float> samples = image.Row<float>(row);
            for (int index = -1; (index = IndexAbove(samples, index + 1, mostBits)) >= 0;)
            {
                int x = index / image.Layout.Channels;
                if (job.Inside?.Row<byte>(row)[x] == 0) continue;
                throw Refusal(image, row, x, samples[index], "Replace it, or leave the cell out with a mask.");
            }
        }
    }

    // Without its sign, a float's bits rise with its size. Infinity comes after every number, and NaN after that.
    [MethodImpl(Compile.Hot)]
    private static int IndexAbove(ReadOnlySpan<float> samples, int from, int mostBits)
    {
        for (int index = from; index < samples.Length; index++)
        {
            if ((BitConverter.SingleToInt32Bits(samples[index]) & int.MaxValue) > mostBits) return index;
        }

        return -1;
    }

    private static ArgumentException Refusal(PinnedImage image, int row, int x, float sample, string advice)
    {
        GridSize size = image.Layout.Size;
        string place = $"x = {x}, y = {row % size.Height}" + (size.Depth > 1 ? $", z = {row / size.Height}" : "");
        return new($"The {image.Name} is {(float.IsNaN(sample) ? "NaN" : "infinite")} at {place}. {advice}", image.Name);
    }
}
