using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Blocks;

/// <summary>
/// Writes numbers with seven bits to a byte, lowest first, and the top bit set in all bytes but a number's last.
/// </summary>
internal sealed class EntryWriter(Stream stream)
{
    public const int BufferBytes = 1 << 16;

    private const int LongestNumber = 10;

    private readonly byte[] buffer = new byte[BufferBytes];
    private int length;
    private uint checksum = uint.MaxValue;

    [MethodImpl(Compile.Inline)]
    public void Write(ulong number)
    {
        if (length > BufferBytes - LongestNumber) Flush();
        checksum = BitOperations.Crc32C(checksum, number);
        for (; number >= 0x80; number >>= 7) buffer[length++] = (byte)(number | 0x80);
        buffer[length++] = (byte)number;
    }

    /// <summary>Writes the CRC-32C of the numbers so far.</summary>
    public void Finish()
    {
        Write(checksum);
        Flush();
    }

    private void Flush()
    {
        stream.Write(buffer, 0, length);
        length = 0;
    }
}
