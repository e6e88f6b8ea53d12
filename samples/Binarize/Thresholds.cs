namespace MaxNorm.Samples.Binarize;

internal static class Thresholds
{
    private const int FaintestInk = 40;

    /// <summary>The greatest darkness that is more like paper than ink. It is below 255, so that black is always ink.</summary>
    public static int ForInk(byte[] darkness)
    {
        // On a page with little ink Otsu's method splits the grain in two. The palest quarter is paper, and shows how deep its grain goes.
        long[] histogram = Histogram(darkness);
        int lowerQuartile = 0;
        for (long paler = histogram[0]; 4 * paler < darkness.Length; paler += histogram[lowerQuartile])
            lowerQuartile++;
        return Math.Clamp(Math.Max(Otsu.Split(histogram), 3 * lowerQuartile), FaintestInk, byte.MaxValue - 1);
    }

    public static long[] Histogram(byte[] values)
    {
        long[] histogram = new long[256];
        foreach (byte value in values)
            histogram[value]++;
        return histogram;
    }
}
