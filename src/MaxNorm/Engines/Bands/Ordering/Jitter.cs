namespace MaxNorm.Engines.Bands;

/// <summary>Repeatable offsets that keep an evenly spaced sample from falling in step with a pattern in the data.</summary>
internal static class Jitter
{
    /// <summary>A number from zero to just below <paramref name="stride"/>, for the sample with a given number.</summary>
    public static int Within(int sample, int stride)
    {
        // A multiplicative hash, read as a fraction of 2³² and scaled to the stride.
        uint hash = (uint)(sample + 1) * 0x9E3779B1;
        hash = (hash ^ (hash >> 15)) * 0x85EBCA6B;
        return (int)(((ulong)hash * (uint)stride) >> 32);
    }
}
