using System.Numerics;
using System.Runtime.InteropServices;

namespace MaxNorm.Samples.Volumes;

/// <summary>One channel of a Zarr array or of an OME-Zarr image, from which any box can be read, on any thread.</summary>
internal sealed class ZarrVolume
{
    private const int LargestChunk = 1 << 30;

    private readonly GridSize chunkSize;
    private readonly int chunkBytes;

    // The axes before the spatial ones are read at one index. That gives the start of each key, and a place in each chunk.
    private readonly int[] leadingChunks;
    private readonly int firstSample;

    private ZarrVolume(ZarrNode node, OmeImage? image, int? channel)
    {
        Node = node;
        Metadata = node.Array ?? throw new InvalidDataException($"{node.Folder} is a group, where an array is due");
        (int[] shape, int[] chunkShape) = (Metadata.Shape, Metadata.ChunkShape);
        CheckShapes(shape, chunkShape, Metadata.Type);

        string[] axisTypes = image?.AxisTypes ?? PlainAxisTypes(shape.Length);
        if (axisTypes.Length != shape.Length)
            throw new InvalidDataException($"it names {axisTypes.Length} axes for an array of {shape.Length}");
        if (channel is not null && !axisTypes.Contains("channel")) throw new InvalidDataException("it has no axis of channels");

        SpatialAxes = axisTypes.Count(type => type == "space");
        Spacing = image?.Spacing ?? (1, 1, 1);
        (Size, chunkSize) = (SpatialPart(shape), SpatialPart(chunkShape));
        chunkBytes = chunkShape.Aggregate(Metadata.Type.Bytes(), (bytes, side) => bytes * side);

        leadingChunks = new int[shape.Length - SpatialAxes];
        for (int axis = 0; axis < leadingChunks.Length; axis++)
        {
            (leadingChunks[axis], int place) = Math.DivRem(IndexAlong(axisTypes[axis], shape[axis], channel), chunkShape[axis]);
            firstSample = (firstSample * chunkShape[axis]) + place;
        }

        firstSample *= (int)chunkSize.CellCount;
    }

    public ZarrNode Node { get; }

    public ArrayMetadata Metadata { get; }

    public GridSize Size { get; }

    /// <summary>Two for a picture, and three for a volume.</summary>
    public int SpatialAxes { get; }

    public (double X, double Y, double Z) Spacing { get; }

    /// <param name="folder">The folder of an array, or of an OME-Zarr image.</param>
    /// <param name="channel">Counted from 1, or null if there must be only one.</param>
    public static ZarrVolume Open(string folder, int? channel = null)
    {
        try
        {
            ZarrNode node = ZarrNode.Open(folder);
            OmeImage? image = node.Array is null ? OmeImage.Read(node.Attributes) : null;
            return new(image is null ? node : ZarrNode.Open(Path.Combine(folder, image.Dataset)), image, channel);
        }
        catch (InvalidDataException problem)
        {
            throw new SampleException($"Cannot read {folder}: {problem.Message}.", problem);
        }
    }

    /// <summary>Reads a box, x fastest. A whole number that does not fit the type is an error.</summary>
    public void Read<T>(GridBox box, Span<T> values)
        where T : unmanaged, INumberBase<T>
    {
        using var plain = new PooledBytes(chunkBytes);
        foreach (GridBox chunk in box.Chunks(chunkSize))
        {
            string path = Path.Combine(Node.Folder, Metadata.KeyOf([.. leadingChunks, .. chunk.ChunkIndices(SpatialAxes)]));
            try
            {
                if (TryLoad(path, plain.Span)) CopyPart(plain.Span, chunk, box, values);
                else FillPart(chunk, box, values);
            }
            catch (InvalidDataException problem)
            {
                throw new SampleException($"The chunk {path} {problem.Message}.", problem);
            }
            catch (OverflowException problem)
            {
                throw new SampleException($"The chunk {path} has a number that does not fit in {typeof(T).Name}.", problem);
            }
        }

        ThrowIfGone();
    }

    /// <summary>On a disk that has been unmounted, every chunk would look absent.</summary>
    public void ThrowIfGone()
    {
        if (!File.Exists(Node.MetadataPath)) throw new SampleException($"{Node.MetadataPath} is gone.");
    }

    private static void CheckShapes(int[] shape, int[] chunkShape, SampleType type)
    {
        string sizes = $"the shape [{string.Join(", ", shape)}] in chunks of [{string.Join(", ", chunkShape)}]";
        if (shape.Length < 2 || shape.Length != chunkShape.Length || shape.Concat(chunkShape).Any(side => side < 1))
            throw new InvalidDataException($"{sizes} is no picture or volume");
        if (chunkShape.Aggregate((double)type.Bytes(), (bytes, side) => bytes * side) > LargestChunk)
            throw new InvalidDataException($"{sizes} has chunks of over 1 GiB, which are not supported");
    }

    private static string[] PlainAxisTypes(int axes) =>
        [.. Enumerable.Range(0, axes).Select(axis => axis < axes - 3 ? "unnamed" : "space")];

    private static int IndexAlong(string axisType, int length, int? channel) => (axisType, channel) switch
    {
        ("channel", { } number) when number <= length => number - 1,
        ("channel", { } number) => throw new InvalidDataException($"it has no channel {number}, but only {length}"),
        _ when length == 1 => 0,
        ("channel", _) => throw new InvalidDataException($"it has {length} channels. For the volume, choose one with --channel"),
        _ => throw new InvalidDataException($"its {axisType} axis has a length of {length}, and only 1 is supported"),
    };

    private static void CopyRows<TStored, T>(ReadOnlySpan<TStored> samples, GridBox chunk, GridBox box, Span<T> values)
        where TStored : unmanaged, INumberBase<TStored>
        where T : unmanaged, INumberBase<T>
    {
        GridBox part = chunk.Within(box);
        foreach ((int from, int to) in part.Rows(chunk, box))
        {
            ReadOnlySpan<TStored> stored = samples.Slice(from, part.Width);
            Span<T> row = values.Slice(to, part.Width);
            if (typeof(TStored) == typeof(T))
            {
                MemoryMarshal.Cast<TStored, T>(stored).CopyTo(row);
                continue;
            }

            for (int x = 0; x < row.Length; x++) row[x] = T.CreateChecked(stored[x]);
        }
    }

    private GridSize SpatialPart(int[] shape) => new(shape[^1], shape[^2], SpatialAxes == 3 ? shape[^3] : 1);

    /// <returns>False if the chunk is absent.</returns>
    private bool TryLoad(string path, Span<byte> plain)
    {
        // Only "not found" means absent. File.Exists is also false where permission is denied.
        if ((int)new FileInfo(path).Attributes == -1) return false;

        using FileStream file = File.OpenRead(path);
        if (file.Length > Codecs.MostPackedBytes(chunkBytes)) throw Codecs.Damaged("it is far larger than its samples");

        using var packed = new PooledBytes((int)file.Length);
        file.ReadExactly(packed.Span);
        Codecs.Unpack(Metadata.Compression, packed.Segment, plain);

        int sampleBytes = Metadata.Type.Bytes();
        if (Metadata.IsBigEndian == BitConverter.IsLittleEndian)
        {
            for (int start = 0; start < plain.Length; start += sampleBytes) plain.Slice(start, sampleBytes).Reverse();
        }

        return true;
    }

    private void FillPart<T>(GridBox chunk, GridBox box, Span<T> values)
        where T : unmanaged, INumberBase<T>
    {
        T fill = T.CreateChecked(Metadata.Fill);
        GridBox part = chunk.Within(box);
        foreach ((_, int to) in part.Rows(chunk, box)) values.Slice(to, part.Width).Fill(fill);
    }

    private void CopyPart<T>(ReadOnlySpan<byte> plain, GridBox chunk, GridBox box, Span<T> values)
        where T : unmanaged, INumberBase<T>
    {
        plain = plain[(firstSample * Metadata.Type.Bytes())..];
        switch (Metadata.Type)
        {
            case SampleType.Bool or SampleType.UInt8: CopyRows(plain, chunk, box, values); break;
            case SampleType.Int8: CopyRows(MemoryMarshal.Cast<byte, sbyte>(plain), chunk, box, values); break;
            case SampleType.Int16: CopyRows(MemoryMarshal.Cast<byte, short>(plain), chunk, box, values); break;
            case SampleType.UInt16: CopyRows(MemoryMarshal.Cast<byte, ushort>(plain), chunk, box, values); break;
            case SampleType.Int32: CopyRows(MemoryMarshal.Cast<byte, int>(plain), chunk, box, values); break;
            case SampleType.UInt32: CopyRows(MemoryMarshal.Cast<byte, uint>(plain), chunk, box, values); break;
            case SampleType.Int64: CopyRows(MemoryMarshal.Cast<byte, long>(plain), chunk, box, values); break;
            case SampleType.UInt64: CopyRows(MemoryMarshal.Cast<byte, ulong>(plain), chunk, box, values); break;
            case SampleType.Float32: CopyRows(MemoryMarshal.Cast<byte, float>(plain), chunk, box, values); break;
            default: CopyRows(MemoryMarshal.Cast<byte, double>(plain), chunk, box, values); break;
        }
    }
}
