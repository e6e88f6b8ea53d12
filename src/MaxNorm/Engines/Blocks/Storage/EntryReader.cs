using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Blocks;

/// <summary>Reads what an <see cref="EntryWriter"/> wrote.</summary>
/// <param name="stream">The entry's bytes.</param>
/// <param name="name">Its name in the store.</param>
/// <param name="file">Its path, if it is known to have one.</param>
internal sealed class EntryReader(Stream stream, string name, string? file = null)
{
    private readonly byte[] buffer = new byte[EntryWriter.BufferBytes];
    private int position;
    private int length;
    private uint checksum = uint.MaxValue;

    [MethodImpl(Compile.Inline)]
    public ulong Read()
    {
        ulong number = 0;
        for (int shift = 0; shift < 64; shift += 7)
        {
            if (position == length && !Refill()) throw Refuse("ends too soon");

            byte next = buffer[position++];
            number |= (ulong)(next & 0x7F) << shift;
            if (next >= 0x80) continue;

            checksum = BitOperations.Crc32C(checksum, number);
            return number;
        }

        throw Damaged();
    }

    /// <summary>Reads a number that must be below a limit. Whatever is used as an index or a count is read this way.</summary>
    [MethodImpl(Compile.Inline)]
    public long ReadBelow(long limit) => Read() is var number && number < (ulong)limit ? (long)number : throw Damaged();

    /// <summary>Checks the checksum, and that nothing follows it.</summary>
    public void Finish()
    {
        uint expected = checksum;
        if (Read() != expected || position < length || Refill()) throw Damaged();
    }

    public InvalidDataException Damaged() => Refuse("is damaged");

    public InvalidDataException Refuse(string reason) =>
        new($"The store's entry '{name}' {reason}. Delete {file ?? "it"}, and the step that writes it will run again.");

    private bool Refill()
    {
        position = 0;
        length = stream.Read(buffer, 0, buffer.Length);
        return length > 0;
    }
}
