using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The two labels of every cell as bits, in rows of whole bytes. An edit repaints only the tiles that changed, and the one
/// step that cannot be cancelled, writing the caller's labels, goes at the speed of memory.
/// </summary>
internal readonly unsafe struct LabelBits(byte* bits, GridSize size)
{
    private const int CellsAPiece = 1 << 17;
    private const ulong Ones = 0x0101_0101_0101_0101;

    /// <summary>The number of pieces that <see cref="Write"/> takes.</summary>
    public long Pieces => Triple.Pieces(Rows(size), RowsAPiece);

    private long RowsAPiece => Math.Max(1, CellsAPiece / size.Width);

    public static long Bytes(GridSize size) => RowBytes(size) * Rows(size);

    /// <summary>Paints the cells that a tile owns.</summary>
    public void Paint(in Region tile, in Summary summary)
    {
        if (summary.HasWideOwners) Paint(tile, (uint*)summary.Owners, (byte*)summary.Labels);
        else Paint(tile, (ushort*)summary.Owners, (byte*)summary.Labels);
    }

    [MethodImpl(Compile.Hot)]
    public void Write(long piece, byte* labels)
    {
        ulong ownBits = BitConverter.IsLittleEndian ? 0x8040_2010_0804_0201 : 0x0102_0408_1020_4080UL;
        long first = piece * RowsAPiece, rows = Math.Min(RowsAPiece, Rows(size) - first);
        byte* from = bits + (first * RowBytes(size)), to = labels + (first * size.Width);
        for (int rest = size.Width & 7; rows > 0; rows--)
        {
            for (byte* end = to + (size.Width - rest); to < end; to += 8)
            {
                Unsafe.WriteUnaligned(to, ((((*from++ * Ones) & ownBits) + (0x7F * Ones)) >> 7) & Ones);
            }

            for (int bit = 0; bit < rest; bit++) *to++ = (byte)((*from >> bit) & 1);
            if (rest > 0) from++;
        }
    }

    private static long RowBytes(GridSize size) => (size.Width + 7L) / 8;

    private static long Rows(GridSize size) => (long)size.Height * size.Depth;

    [MethodImpl(Compile.Inline)]
    private static int Pair<TOwner>(TOwner* owner, byte* labels)
        where TOwner : unmanaged => labels[Unsigned.Read(owner)] + (2 * labels[Unsigned.Read(owner + 1)]);

    [MethodImpl(Compile.Hot)]
    private void Paint<TOwner>(in Region tile, TOwner* owners, byte* labels)
        where TOwner : unmanaged
    {
        for (long z = tile.Z.OwnStart; z < tile.Z.OwnEnd; z++)
        {
            for (long y = tile.Y.OwnStart; y < tile.Y.OwnEnd; y++)
            {
                byte* to = bits + ((tile.Y.Start + y + (size.Height * (tile.Z.Start + z))) * RowBytes(size)) + ((tile.X.Start + tile.X.OwnStart) >> 3);
                TOwner* owner = owners + tile.CellAt(tile.X.OwnStart, y, z), end = owner + tile.X.Own;
                for (; owner + 8 <= end; owner += 8)
                {
                    *to++ = (byte)(Pair(owner, labels) + (4 * Pair(owner + 2, labels)) + (16 * (Pair(owner + 4, labels) + (4 * Pair(owner + 6, labels)))));
                }

                if (owner == end) continue;
                int last = 0;
                while (end > owner) last = (2 * last) + labels[Unsigned.Read(--end)];
                *to = (byte)last;
            }
        }
    }
}
