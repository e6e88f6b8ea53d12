using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// With two labels, every cell's label as a bit, in rows of whole bytes. An edit then repaints only the tiles that changed.
/// And the one step that cannot be cancelled, writing the caller's labels, goes at the speed of memory.
/// </summary>
internal readonly unsafe struct LabelBits(ref Arena arena, GridSize size)
{
    private const int CellsPerPiece = 1 << 17;

    private readonly UncheckedSpan<byte> bits = arena.Take<byte>(RowBytes(size) * Rows(size));

    /// <summary>The number of pieces in which <see cref="Write"/> writes the grid.</summary>
    public long Pieces => Triple.Pieces(Rows(size), RowsPerPiece);

    private int RowsPerPiece => Math.Max(1, CellsPerPiece / size.Width);

    /// <summary>Sets the bits of the cells that a tile owns.</summary>
    public void Paint(in Region tile, in Summary summary)
    {
        if (summary.HasWideDeciders) Paint(tile, summary.Deciders<uint>(), summary.Labels<byte>());
        else Paint(tile, summary.Deciders<ushort>(), summary.Labels<byte>());
    }

    /// <summary>Writes some rows of the caller's labels.</summary>
    [MethodImpl(Compile.Hot)]
    public void Write(long piece, UncheckedSpan<byte> labels)
    {
        nint wholeBytes = size.Width / 8, rest = size.Width % 8;
        for (long row = piece * RowsPerPiece, end = Math.Min(row + RowsPerPiece, Rows(size)); row < end; row++)
        {
            UncheckedSpan<byte> from = bits.From((nint)(row * RowBytes(size))), to = labels.From((nint)(row * size.Width));
            for (nint index = 0; index < wholeBytes; index++)
            {
                Unsafe.WriteUnaligned(to.Address(8 * index, 8), BytePerBit(from[index]));
            }

            for (int bit = 0; bit < rest; bit++) to[(8 * wholeBytes) + bit] = (byte)((from[wholeBytes] >> bit) & 1);
        }
    }

    private static long RowBytes(GridSize size) => (size.Width + 7L) / 8;

    private static long Rows(GridSize size) => (long)size.Height * size.Depth;

    /// <summary>Turns eight bits into eight bytes that are zero or one, with the lowest bit first in memory.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong BytePerBit(byte eight)
    {
        const ulong Ones = 0x0101_0101_0101_0101;

        // Copy the bits to every byte, and keep another one in each. Adding 0x7F then sets the top bit of any byte but zero.
        ulong ownBits = BitConverter.IsLittleEndian ? 0x8040_2010_0804_0201 : 0x0102_0408_1020_4080UL;
        return ((((eight * Ones) & ownBits) + (0x7F * Ones)) >> 7) & Ones;
    }

    /// <summary>The bits of four consecutive cells.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong FourBits<TDecider>(UncheckedSpan<TDecider> deciders, nint first, UncheckedSpan<byte> labels)
        where TDecider : unmanaged
    {
        ulong low = Lookup.At(labels, deciders[first]) + (2 * Lookup.At(labels, deciders[first + 1]));
        ulong high = Lookup.At(labels, deciders[first + 2]) + (2 * Lookup.At(labels, deciders[first + 3]));
        return low + (4 * high);
    }

    [MethodImpl(Compile.Hot)]
    private void Paint<TDecider>(in Region tile, UncheckedSpan<TDecider> deciders, UncheckedSpan<byte> labels)
        where TDecider : unmanaged
    {
        for (long z = tile.Z.OwnStart; z < tile.Z.OwnEnd; z++)
        {
            for (long y = tile.Y.OwnStart; y < tile.Y.OwnEnd; y++)
            {
                long row = tile.Y.Start + y + (size.Height * (tile.Z.Start + z)), column = tile.X.Start + tile.X.OwnStart;
                UncheckedSpan<byte> to = bits.From((nint)((row * RowBytes(size)) + (column >> 3)));
                UncheckedSpan<TDecider> from = deciders.From((nint)tile.CellAt(tile.X.OwnStart, y, z));
                nint left = (nint)tile.X.OwnLength;
                for (; left >= 8; left -= 8, from = from.From(8), to = to.From(1))
                {
                    to[0] = (byte)(FourBits(from, 0, labels) + (16 * FourBits(from, 4, labels)));
                }

                if (left == 0) continue;

                ulong last = 0;
                while (left > 0) last = (2 * last) + Lookup.At(labels, from[--left]);
                to[0] = (byte)last;
            }
        }
    }
}
