using System.Text.Json;
using System.Text.Json.Nodes;

namespace MaxNorm.Samples.Volumes;

/// <summary>A folder that is a Zarr array or a group, of either version.</summary>
/// <param name="MetadataPath">The file that says which.</param>
/// <param name="Array">The array's metadata, or null for a group.</param>
/// <param name="Attributes">Its attributes, if it has any.</param>
internal sealed record ZarrNode(string MetadataPath, ArrayMetadata? Array, JsonNode? Attributes)
{
    private const int LargestMetadata = 64 << 20;

    public string Folder => Path.GetDirectoryName(MetadataPath)!;

    /// <exception cref="InvalidDataException">It is no Zarr, or one that cannot be read. The message is a clause.</exception>
    public static ZarrNode Open(string folder)
    {
        if (File.Exists(folder)) throw new InvalidDataException("it is a file, and only a Zarr that is a folder is supported");
        if (!Directory.Exists(folder)) throw new InvalidDataException($"there is no folder {folder}");

        string version3 = Path.Combine(folder, "zarr.json"), array = Path.Combine(folder, ".zarray");
        if (ReadJson(version3) is { } root)
        {
            bool isGroup = root.Required("node_type").As<string>() == "group";
            ArrayMetadata? metadata = isGroup ? null : ChunkKeys.Settle(folder, _ => MetadataReader.ReadVersion3(root));
            return new(version3, metadata, root.Optional("attributes"));
        }

        string group = Path.Combine(folder, ".zgroup");
        if (!File.Exists(array) && !File.Exists(group)) throw new InvalidDataException("it has no zarr.json, .zarray or .zgroup");

        JsonNode? attributes = ReadJson(Path.Combine(folder, ".zattrs"));
        return ReadJson(array) is { } found
            ? new(array, ChunkKeys.Settle(folder, separator => MetadataReader.ReadVersion2(found, separator)), attributes)
            : new(group, null, attributes);
    }

    private static JsonNode? ReadJson(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists) return null;
        if (file.Length > LargestMetadata) throw new InvalidDataException($"its {file.Name} is too large");

        try
        {
            var strict = new JsonDocumentOptions { AllowDuplicateProperties = false };
            return JsonNode.Parse(PythonJson.QuoteNonFiniteNumbers(File.ReadAllText(path)), documentOptions: strict) as JsonObject
                ?? throw new InvalidDataException($"its {file.Name} is not a JSON object");
        }
        catch (JsonException failure)
        {
            throw new InvalidDataException($"its {file.Name} is not valid JSON, in line {failure.LineNumber + 1 ?? 1}");
        }
    }
}
