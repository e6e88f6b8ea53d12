using System.Globalization;
using System.Text.Json.Nodes;

namespace MaxNorm.Samples.Volumes;

/// <summary>Reads an array's metadata, and refuses by name whatever would change the meaning of its chunks.</summary>
internal static class MetadataReader
{
    private static readonly string[] Version3Fields =
    [
        "zarr_format", "node_type", "shape", "data_type", "chunk_grid", "chunk_key_encoding", "fill_value", "codecs",
        "attributes", "storage_transformers", "dimension_names",
    ];

    /// <summary>Reads a <c>.zarray</c>.</summary>
    public static ArrayMetadata ReadVersion2(JsonNode root, string assumedSeparator)
    {
        Expect(root.Required("zarr_format"), 2);
        Expect(root.Required("order"), "C");
        if (root.Optional("filters")?.Items() is [var filter, ..]) throw Unsupported("filter", filter.Required("id"));

        JsonNode dataType = root.Required("dtype");
        string name = dataType.As<string>();
        if (name is not ['<' or '>' or '|', ..]) throw Unsupported("data type", dataType);

        SampleType type = FindType(candidate => candidate.NumPyCode() == name[1..], dataType);
        return new()
        {
            Version = 2,
            Shape = root.Required("shape").ArrayOf<int>(),
            ChunkShape = root.Required("chunks").ArrayOf<int>(),
            Type = type,
            IsBigEndian = name[0] == '>',
            Compression = ReadCompression(root.Optional("compressor")?.Required("id")),
            Fill = ReadFill(root.Optional("fill_value"), type),
            Separator = ReadSeparator(root.Optional("dimension_separator")) ?? assumedSeparator,
            HasKeyPrefix = false,
        };
    }

    /// <summary>Reads an array's <c>zarr.json</c>.</summary>
    public static ArrayMetadata ReadVersion3(JsonNode root)
    {
        Expect(root.Required("zarr_format"), 3);
        RefuseExtensions(root);

        JsonNode dataType = NameOf(root.Required("data_type"));
        SampleType type = FindType(candidate => candidate.Name() == dataType.As<string>(), dataType);
        JsonNode grid = root.Required("chunk_grid"), keys = root.Required("chunk_key_encoding");
        Expect(NameOf(grid), "regular");
        bool hasKeyPrefix = Expect(NameOf(keys), "default", "v2") == "default";

        JsonNode[] codecs = root.Required("codecs").Items();
        if (codecs.Length == 0) throw JsonFields.Unexpected(root.Required("codecs"));
        if (NameOf(codecs[0]).As<string>() != "bytes") throw Unsupported("codec", NameOf(codecs[0]));
        if (codecs.Length > 2) throw Unsupported("further codec", NameOf(codecs[2]));

        return new()
        {
            Version = 3,
            Shape = root.Required("shape").ArrayOf<int>(),
            ChunkShape = grid.Required("configuration").Required("chunk_shape").ArrayOf<int>(),
            Type = type,
            IsBigEndian = type.Bytes() > 1 && Expect(ConfigurationOf(codecs[0]).Required("endian"), "little", "big") == "big",
            Compression = ReadCompression(codecs.Length > 1 ? NameOf(codecs[1]) : null),
            Fill = ReadFill(root.Required("fill_value"), type),
            Separator = ReadSeparator(ConfigurationOf(keys).Optional("separator")) ?? (hasKeyPrefix ? "/" : "."),
            HasKeyPrefix = hasKeyPrefix,
        };
    }

    private static void RefuseExtensions(JsonNode root)
    {
        if (root.Optional("storage_transformers")?.Items() is [var transformer, ..])
            throw Unsupported("storage transformer", NameOf(transformer));

        foreach ((string field, JsonNode? value) in root.AsObject())
        {
            if (!Version3Fields.Contains(field) && value.Optional("must_understand")?.As<bool>() != false)
                throw Unsupported("extension", field);
        }
    }

    // Version 3 lets a name stand for an object that has only that name.
    private static JsonNode NameOf(JsonNode node) => node is JsonObject ? node.Required("name") : node;

    private static JsonNode ConfigurationOf(JsonNode node) => node.Optional("configuration") ?? new JsonObject();

    private static SampleType FindType(Predicate<SampleType> matches, JsonNode name) =>
        Array.FindAll(Enum.GetValues<SampleType>(), matches) is [var type] ? type : throw Unsupported("data type", name);

    private static Compression ReadCompression(JsonNode? name) => name?.As<string>() switch
    {
        null => Compression.None,
        "blosc" => Compression.Blosc,
        "zstd" => Compression.Zstandard,
        "gzip" => Compression.Gzip,
        "zlib" => Compression.Zlib,
        _ => throw Unsupported("codec", name),
    };

    private static string? ReadSeparator(JsonNode? separator) => separator is null ? null : Expect(separator, ".", "/");

    private static double ReadFill(JsonNode? fill, SampleType type)
    {
        if (fill is null) return 0;
        if (type == SampleType.Bool) return fill.As<bool>() ? 1 : 0;
        if (!type.IsFloat() || fill is not JsonValue value || !value.TryGetValue(out string? text)) return fill.As<double>();

        // Version 3 can also give a float by its bits.
        if (text is ['0', 'x', .. var digits] && ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out ulong bits))
            return type.Bytes() == 4 ? BitConverter.UInt32BitsToSingle((uint)bits) : BitConverter.UInt64BitsToDouble(bits);

        return double.Parse(Expect(fill, "NaN", "Infinity", "-Infinity"), CultureInfo.InvariantCulture);
    }

    private static T Expect<T>(JsonNode node, params T[] allowed) =>
        allowed.Contains(node.As<T>()) ? node.As<T>() : throw JsonFields.Unexpected(node);

    private static InvalidDataException Unsupported(string kind, object? name) => new($"the {kind} '{name}' is not supported");
}
