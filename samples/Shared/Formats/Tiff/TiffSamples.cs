using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>Gathers the samples of one page from its strips or tiles.</summary>
/// <param name="tiff">The file, at the page to read.</param>
/// <param name="page">What the page is like.</param>
/// <param name="channels">How far apart cells lie in the target.</param>
/// <param name="first">The first of the page's samples to keep for each cell.</param>
/// <param name="kept">How many of the page's samples to keep for each cell.</param>
internal sealed class TiffSamples<T>(Tiff tiff, TiffPage page, int channels, int first, int kept)
    where T : unmanaged, INumber<T>
{
    private const int MostBlockBytes = 1 << 30;

    private byte[] block = [];

    public void ReadPage(Span<T> target)
    {
        bool isTiled = tiff.IsTiled(), isPlanar = tiff.Number(TiffTag.PLANARCONFIG) == (int)PlanarConfig.SEPARATE;
        int width = isTiled ? tiff.Number(TiffTag.TILEWIDTH) : page.Width;
        int height = isTiled ? tiff.Number(TiffTag.TILELENGTH) : (int)Math.Min((uint)tiff.Number(TiffTag.ROWSPERSTRIP, -1), (uint)page.Height);
        int stride = isPlanar ? 1 : page.Samples, rowBytes = Reserve(width, height, stride);
        for (int channel = 0; channel < (isPlanar ? kept : 1); channel++)
        {
            short plane = (short)(isPlanar ? first + channel : 0);
            for (int top = 0; top < page.Height; top += height)
            {
                for (int left = 0; left < page.Width; left += width)
                {
                    int rows = Math.Min(height, page.Height - top), columns = Math.Min(width, page.Width - left);
                    int read = isTiled
                        ? tiff.ReadEncodedTile(tiff.ComputeTile(left, top, 0, plane), block, 0, rowBytes * height)
                        : tiff.ReadEncodedStrip(tiff.ComputeStrip(top, plane), block, 0, rowBytes * rows);
                    if (read < rowBytes * rows)
                        throw Refusals.Damaged(TiffReader.Format);

                    for (int row = 0; row < rows; row++)
                    {
                        int start = ((top + row) * page.Width + left) * channels + channel;
                        CopyRow(block.AsSpan(row * rowBytes, rowBytes), stride, columns, target[start..]);
                    }
                }
            }
        }
    }

    /// <summary>Reads a page that has no directory, and lies uncompressed behind the first.</summary>
    public void ReadFollowing(Stream stream, int index, Span<T> target)
    {
        int rowBytes = Reserve(page.Width, 1, page.Samples);
        stream.Position = tiff.GetField(TiffTag.STRIPOFFSETS)[0].TolongArray()[0] + (long)index * rowBytes * page.Height;
        for (int row = 0; row < page.Height; row++)
        {
            if (stream.ReadAtLeast(block.AsSpan(0, rowBytes), rowBytes, throwOnEndOfStream: false) < rowBytes)
                throw Refusals.Truncated(TiffReader.Format);
            for (int at = 0; tiff.IsByteSwapped() && page.Bits > 8 && at < rowBytes; at += page.Bits / 8)
                block.AsSpan(at, page.Bits / 8).Reverse();
            CopyRow(block.AsSpan(0, rowBytes), page.Samples, page.Width, target[(row * page.Width * channels)..]);
        }
    }

    private static T Unpack(ReadOnlySpan<byte> row, int index, int bits)
    {
        int value = 0;
        for (long bit = (long)index * bits, end = bit + bits; bit < end; bit++)
            value = (value << 1) | ((row[(int)(bit / 8)] >> (7 - (int)(bit % 8))) & 1);
        return T.CreateTruncating(value);
    }

    private int Reserve(int width, int height, int stride)
    {
        long rowBytes = ((long)width * stride * page.Bits + 7) / 8;
        if (width <= 0 || height <= 0 || rowBytes > MostBlockBytes / height)
            throw Refusals.Damaged(TiffReader.Format);
        if (block.Length < rowBytes * height)
            block = GC.AllocateUninitializedArray<byte>((int)rowBytes * height);
        return (int)rowBytes;
    }

    private void CopyRow(ReadOnlySpan<byte> row, int stride, int columns, Span<T> target)
    {
        ReadOnlySpan<T> samples = MemoryMarshal.Cast<byte, T>(row);
        bool isPacked = page.Bits != 8 * Unsafe.SizeOf<T>();
        if (!isPacked && stride == channels)
        {
            samples[..(columns * stride)].CopyTo(target);
            return;
        }

        for (int channel = 0; channel < Math.Min(stride, kept); channel++)
        {
            // A row of one plane holds only the sample that is wanted.
            for (int x = 0, index = stride > 1 ? first + channel : 0; x < columns; x++, index += stride)
                target[x * channels + channel] = isPacked ? Unpack(row, index, page.Bits) : samples[index];
        }
    }
}
