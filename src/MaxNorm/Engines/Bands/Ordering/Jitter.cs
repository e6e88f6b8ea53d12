namespace MaxNorm.Engines.Bands;

/// <summary>Repeatable offsets that keep an evenly spaced sample from falling in step with a pattern in the data.</summary>
internal static class Jitter
{
    /// <summary>A number from zero to just below <paramref name="stride"/>, for the sample with a given number.</summary>
    public static int Within(int sample, int stride)
    {
        uint mixed = (uint)(sample + 1) * 0x9E3779B1;
        mixed = (mixed ^ (mixed >> 15)) * 0x85EBCA6B;
        return (int)(((ulong)mixed * (uint)stride) >> 32);
    }
}
