using System.Text.RegularExpressions;

namespace MaxNorm.Samples.Volumes;

/// <summary>
/// Holds an array's metadata against the names in its folder. Chunks that were sought under other names would all seem absent,
/// and so be read as the fill value.
/// </summary>
internal static partial class ChunkKeys
{
    /// <param name="folder">The array's folder.</param>
    /// <param name="readMetadata">Takes the separator to assume if the metadata state none.</param>
    /// <exception cref="InvalidDataException">The folder has chunks that the metadata would not find.</exception>
    public static ArrayMetadata Settle(string folder, Func<string, ArrayMetadata> readMetadata)
    {
        // Arrays were nested before version 2 had a field to say so, as in OME-Zarr 0.2.
        Dictionary<(bool HasPrefix, string Separator), string> forms = FindForms(folder);
        ArrayMetadata metadata = readMetadata(forms.ContainsKey((false, "/")) ? "/" : ".");

        forms.Remove((metadata.HasKeyPrefix, metadata.Separator));
        if (forms.Count == 0) return metadata;

        string field = metadata.Version == 2 ? "dimension_separator" : "chunk_key_encoding";
        string example = metadata.KeyOf(metadata.Shape.Select(_ => 0));
        throw new InvalidDataException(
            $"it has '{forms.Values.First()}' among its chunks, but its '{field}' calls for names such as '{example}'");
    }

    /// <summary>For each form of key that the folder has, the name of one file or subfolder.</summary>
    private static Dictionary<(bool HasPrefix, string Separator), string> FindForms(string folder)
    {
        Dictionary<(bool, string), string> forms = [];
        foreach (string path in Directory.EnumerateFileSystemEntries(folder))
        {
            string name = Path.GetFileName(path);
            if (FlatKey().IsMatch(name)) forms.TryAdd((name[0] == 'c', "."), name);
            else if (StartOfNestedKey().IsMatch(name) && Directory.Exists(path)) forms.TryAdd((name[0] == 'c', "/"), name + "/");
        }

        return forms;
    }

    [GeneratedRegex(@"^(c|[0-9]+)(\.[0-9]+)+$")]
    private static partial Regex FlatKey();

    [GeneratedRegex("^(c|[0-9]+)$")]
    private static partial Regex StartOfNestedKey();
}
