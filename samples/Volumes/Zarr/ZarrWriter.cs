using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MaxNorm.Samples.Volumes;

/// <summary>Writes an array box by box, packed with Zstandard. Several threads and machines may write at once.</summary>
/// <param name="Folder">The array's folder.</param>
/// <param name="Scratch">An existing folder on the same disk, where a file is written before it gets its name.</param>
/// <param name="Size">The array's size.</param>
/// <param name="Chunk">The size of a chunk.</param>
/// <param name="Type">The type of its samples.</param>
internal sealed record ZarrWriter(string Folder, string Scratch, GridSize Size, GridSize Chunk, SampleType Type)
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public int Version { get; init; } = 3;

    public int Axes { get; init; } = 3;

    /// <summary>Writes the chunks of a box, which must end at the edges of chunks or of the array.</summary>
    public void Write<T>(GridBox box, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        int chunkBytes = (int)Chunk.CellCount * Type.Bytes();
        using PooledBytes plain = new(chunkBytes), packed = new(Codecs.MostPackedBytes(chunkBytes));
        Span<T> samples = MemoryMarshal.Cast<byte, T>(plain.Span);
        foreach (GridBox chunk in box.Chunks(Chunk))
        {
            GridBox part = chunk.Within(box);
            if (part != chunk) samples.Clear();
            foreach ((int from, int to) in part.Rows(box, chunk)) values.Slice(from, part.Width).CopyTo(samples[to..]);
            WriteFile(KeyOf(chunk), Codecs.Pack(plain.Span, packed.Span));
        }
    }

    /// <summary>The path of a chunk that has not been written, if there is one.</summary>
    public string? FindAbsentChunk() =>
        Size.AsBox().Chunks(Chunk).Select(chunk => Path.Combine(Folder, KeyOf(chunk))).FirstOrDefault(path => !File.Exists(path));

    /// <summary>Makes the folder an array. Until then no reader takes it for one.</summary>
    public void WriteMetadata(JsonObject attributes)
    {
        if (Version == 2)
        {
            WriteJson(".zattrs", attributes);
            WriteJson(".zarray", Version2Metadata());
        }
        else
        {
            WriteJson("zarr.json", Version3Metadata(attributes));
        }
    }

    private static JsonObject Named(string name, JsonObject configuration) =>
        new() { ["name"] = name, ["configuration"] = configuration };

    private JsonObject Version2Metadata() => new()
    {
        ["zarr_format"] = 2,
        ["shape"] = ShapeOf(Size),
        ["chunks"] = ShapeOf(Chunk),
        ["dtype"] = (Type.Bytes() == 1 ? "|" : BitConverter.IsLittleEndian ? "<" : ">") + Type.NumPyCode(),
        ["compressor"] = new JsonObject { ["id"] = "zstd", ["level"] = Codecs.ZstandardLevel },
        ["fill_value"] = 0,
        ["order"] = "C",
        ["filters"] = null,
        ["dimension_separator"] = "/",
    };

    private JsonObject Version3Metadata(JsonObject attributes) => new()
    {
        ["zarr_format"] = 3,
        ["node_type"] = "array",
        ["shape"] = ShapeOf(Size),
        ["data_type"] = Type.Name(),
        ["chunk_grid"] = Named("regular", new() { ["chunk_shape"] = ShapeOf(Chunk) }),
        ["chunk_key_encoding"] = Named("default", new() { ["separator"] = "/" }),
        ["fill_value"] = 0,
        ["codecs"] = new JsonArray(
            Named("bytes", new() { ["endian"] = BitConverter.IsLittleEndian ? "little" : "big" }),
            Named("zstd", new() { ["level"] = Codecs.ZstandardLevel, ["checksum"] = true })),
        ["attributes"] = attributes,
    };

    private JsonArray ShapeOf(GridSize size) =>
        Axes == 3 ? new(size.Depth, size.Height, size.Width) : new JsonArray(size.Height, size.Width);

    private string KeyOf(GridBox chunk) => (Version == 3 ? "c/" : "") + string.Join('/', chunk.ChunkIndices(Axes));

    private void WriteJson(string name, JsonObject json) => WriteFile(name, Encoding.UTF8.GetBytes(json.ToJsonString(Indented)));

    private void WriteFile(string name, ReadOnlySpan<byte> content)
    {
        string path = Path.Combine(Folder, name), partial = Path.Combine(Scratch, $"{Guid.NewGuid():N}.partial");
        using (var file = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0))
        {
            file.Write(content);

            // The block counts as finished from here on, even after a power cut.
            file.Flush(flushToDisk: true);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.Move(partial, path, overwrite: true);
    }
}
