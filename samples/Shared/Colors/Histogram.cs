namespace MaxNorm.Samples;

internal static class Histogram
{
    private const int Side = Appearance.BinsToASide, Length = Side * Side * Side;

    // Keeps a colour that neither side has shown from deciding anything.
    private const float Floor = 0.01f / Length;

    /// <summary>How common each colour is on one side: among its seeds, and among the pixels that probably belong to it.</summary>
    /// <param name="bins">Each pixel's colour.</param>
    /// <param name="seeds">The pixels whose side is sure.</param>
    /// <param name="side">True for the object.</param>
    /// <param name="chances">How likely each pixel is to be object. Null if nothing is known yet.</param>
    /// <param name="spread">How far a colour also speaks for those near it, in bins.</param>
    public static float[] Of(ushort[] bins, bool?[] seeds, bool side, float[]? chances, float spread)
    {
        const float GuessWeight = 0.55f;
        double[] sure = new double[Length], guessed = new double[Length];
        double sureTotal = double.Epsilon, guessedTotal = double.Epsilon;
        for (int cell = 0; cell < bins.Length; cell++)
        {
            if (seeds[cell] == side)
                (sure[bins[cell]], sureTotal) = (sure[bins[cell]] + 1, sureTotal + 1);
        }

        // Of a photograph, every third pixel says as much as all.
        for (int cell = 0, step = bins.Length > Length ? 3 : 1; cell < chances?.Length; cell += step)
        {
            float chance = side ? chances[cell] : 1 - chances[cell];
            guessed[bins[cell]] += chance * chance;
            guessedTotal += chance * chance;
        }

        float[] shares = new float[Length];
        for (int bin = 0; bin < Length; bin++)
            shares[bin] = Floor + (float)(sure[bin] / sureTotal + GuessWeight * guessed[bin] / guessedTotal) / (chances is null ? 1 : 1 + GuessWeight);
        Blur.Gaussian(shares, new GridSize(Side, Side, Side), spread);
        return shares;
    }
}
