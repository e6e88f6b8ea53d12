using System.Buffers.Binary;
using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>
/// Shows a big-endian BigTIFF, whose directories LibTiff.NET misreads, as a classic TIFF: the same bytes under another header, and after them
/// the directories in the classic form.
/// </summary>
internal sealed class ClassicView : TiffStream
{
    private const int Long = 4, Long8 = 16, Ifd8 = 18;

    private readonly Stream file;
    private readonly long length;
    private readonly List<byte> appendix = [];
    private readonly byte[] header;
    private long position;

    public ClassicView(Stream file, TiffDirectories directories)
    {
        (this.file, length) = (file, file.Length);
        if (length > int.MaxValue)
            throw new SampleException("a big-endian BigTIFF can have at most 2 GiB. Save it as little-endian.");

        // From the last to the first, so that each knows where the next lies.
        byte[] next = Bytes(0);
        foreach (TiffDirectories.Entry[] entries in Enumerable.Reverse(directories.All))
            next = Append([.. Bytes(entries.Length)[2..], .. entries.SelectMany(entry => Narrow(entry, directories)), .. next]);
        header = [.. "MM\0*"u8, .. next];
    }

    public override long Size(object clientData) => length + appendix.Count;

    public override long Seek(object clientData, long offset, SeekOrigin origin) =>
        position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? position : Size(clientData));

    public override int Read(object clientData, byte[] buffer, int offset, int count)
    {
        count = (int)Math.Clamp((position < length ? length : Size(clientData)) - position, 0, count);
        if (position < length)
        {
            file.Position = position;
            file.ReadExactly(buffer, offset, count);
        }
        else if (count > 0)
        {
            appendix.CopyTo((int)(position - length), buffer, offset, count);
        }

        for (int index = 0; index < count && position + index < header.Length; index++)
            buffer[offset + index] = header[position + index];
        position += count;
        return count;
    }

    public override void Close(object clientData)
    {
    }

    private static byte[] Bytes(long number)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, checked((uint)number));
        return bytes;
    }

    private byte[] Narrow(TiffDirectories.Entry entry, TiffDirectories directories)
    {
        byte[] Head(int type) => [.. Bytes(entry.Tag)[2..], .. Bytes(type)[2..], .. Bytes(entry.Count)];
        if (entry.Type is not (Long8 or Ifd8))
            return [.. Head(entry.Type), .. Bytes(entry.Bytes <= 4 ? directories.NumberAt(entry.Place, 4) : entry.Place)];

        byte[] values = [.. Enumerable.Range(0, (int)entry.Count).SelectMany(index => Bytes(directories.NumberAt(entry.Place + 8L * index, 8)))];
        return [.. Head(Long), .. entry.Count == 1 ? values : Append(values)];
    }

    private byte[] Append(byte[] bytes)
    {
        appendix.AddRange(bytes);
        return Bytes(length + appendix.Count - bytes.Length);
    }
}
