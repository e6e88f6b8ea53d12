namespace MaxNorm.Samples.Volumes;

/// <summary>Undoes Blosc's shuffles, which gather the like bytes or bits of a block's samples so that they pack better.</summary>
internal static class Shuffles
{
    /// <summary>The block has every sample's first byte, then every second byte, and so on. A remainder is as it was.</summary>
    public static void UndoByteShuffle(ReadOnlySpan<byte> shuffled, Span<byte> plain, int sampleBytes)
    {
        int count = plain.Length / sampleBytes;
        for (int place = 0; place < sampleBytes; place++)
        {
            ReadOnlySpan<byte> plane = shuffled.Slice(place * count, count);
            for (int sample = 0; sample < plane.Length; sample++) plain[(sample * sampleBytes) + place] = plane[sample];
        }

        shuffled[(count * sampleBytes)..].CopyTo(plain[(count * sampleBytes)..]);
    }

    /// <summary>The same for each bit, from the lowest. Blosc leaves a block alone unless its samples come in eights.</summary>
    public static void UndoBitShuffle(ReadOnlySpan<byte> shuffled, Span<byte> plain, int sampleBytes)
    {
        int count = plain.Length / sampleBytes, planeBytes = count % 8 == 0 ? count / 8 : 0;
        for (int place = 0; place < sampleBytes; place++)
        {
            ReadOnlySpan<byte> planes = shuffled.Slice(place * 8 * planeBytes, 8 * planeBytes);
            for (int group = 0; group < planeBytes; group++)
            {
                ulong bits = 0;
                for (int bit = 0; bit < 8; bit++) bits |= (ulong)planes[(bit * planeBytes) + group] << (8 * bit);

                bits = Transpose(bits);
                for (int sample = 0; sample < 8; sample++)
                    plain[(((8 * group) + sample) * sampleBytes) + place] = (byte)(bits >> (8 * sample));
            }
        }

        int done = 8 * planeBytes * sampleBytes;
        shuffled[done..].CopyTo(plain[done..]);
    }

    /// <summary>Makes bit j of byte i bit i of byte j, by swapping squares of one, two and four bits a side.</summary>
    private static ulong Transpose(ulong bits)
    {
        bits = Swap(bits, 0x00AA_00AA_00AA_00AA, distance: 7);
        bits = Swap(bits, 0x0000_CCCC_0000_CCCC, distance: 14);
        return Swap(bits, 0x0000_0000_F0F0_F0F0, distance: 28);

        static ulong Swap(ulong bits, ulong mask, int distance)
        {
            ulong differing = (bits ^ (bits >> distance)) & mask;
            return bits ^ differing ^ (differing << distance);
        }
    }
}
