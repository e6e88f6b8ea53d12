using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using MaxNorm.Blocks;

namespace MaxNorm.Engines.Blocks;

/// <summary>
/// A job's entries in its store. Each is a list of numbers: a mark, the format, a hash of the job, a hash of the entry's name,
/// its own content, and last a checksum of all that. So one that is damaged, or is another job's or block's, is refused.
/// The store's name for an entry ends in the job's id, so that one which an earlier job writes late does not finish a step.
/// </summary>
internal sealed class Entries(IBlockStore store, string description)
{
    // The kinds of entry that a region can have.
    public const string Seeds = "seeds";
    public const string SeededBlocks = "seeded";
    public const string Terms = "terms";
    public const string Deciders = "deciders";
    public const string RimLabels = "rim";
    public const string Labeled = "labeled";

    /// <summary>Raise it whenever the same job would write other bytes.</summary>
    private const ulong Format = 2;

    private const ulong Mark = 0x4D61_784E_6F72_6D;
    private const string JobEntry = "job";
    private const int LongestDescription = 1 << 20;

    private readonly ulong jobHash = Hash(description);

    public string JobId => FormattableString.Invariant($"{jobHash:x16}");

    public bool Contains(string name) => store.Contains(StoredName(name));

    /// <summary>Writes the job's description as plain text, or checks the one that is there.</summary>
    public void Claim()
    {
        string text = FormattableString.Invariant($"format {Format}\n{description}\n");
        byte[] own = Encoding.UTF8.GetBytes(text);
        if (!store.Contains(JobEntry))
        {
            store.Write(JobEntry, stream => stream.Write(own));
            return;
        }

        using Stream stream = store.OpenRead(JobEntry);
        byte[] found = new byte[Math.Max(own.Length + 1, LongestDescription)];
        int length = stream.ReadAtLeast(found, found.Length, throwOnEndOfStream: false);
        if (found.AsSpan(0, length).SequenceEqual(own)) return;

        (string theirs, string ours) = Encoding.UTF8.GetString(found, 0, length).Split('\n').Zip(text.Split('\n'))
            .FirstOrDefault(lines => lines.Item1 != lines.Item2, defaultValue: ("other lines", "these"));
        throw new InvalidDataException(
            $"The store has the work of another job, with '{theirs}' where this one has '{ours}'. "
                + "Use another store, or empty it.");
    }

    public void Write(string name, Action<EntryWriter> writeContent) => store.Write(StoredName(name), stream =>
    {
        var writer = new EntryWriter(stream);
        foreach (ulong number in (ReadOnlySpan<ulong>)[Mark, Format, jobHash, Hash(name)]) writer.Write(number);
        writeContent(writer);
        writer.Finish();
    });

    /// <summary>
    /// Reads an entry. The content is not known to be sound until this returns, so nothing may act on it before.
    /// </summary>
    public void Read(string name, Action<EntryReader> readContent)
    {
        string stored = StoredName(name);
        if (!store.Contains(stored)) throw new InvalidDataException($"The store has no entry '{stored}' from an earlier step.");

        using Stream stream = store.OpenRead(stored);
        var reader = new EntryReader(stream, stored, (store as FolderStore)?.PathOf(stored));
        if (reader.Read() != Mark) throw reader.Refuse("is not one of MaxNorm's");
        if (reader.Read() != Format) throw reader.Refuse("has another format");
        if (reader.Read() != jobHash) throw reader.Refuse("is from another plan, or from other inputs");
        if (reader.Read() != Hash(name)) throw reader.Refuse("belongs under another name");
        readContent(reader);
        reader.Finish();
    }

    private static ulong Hash(string text) =>
        BinaryPrimitives.ReadUInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private string StoredName(string name) => $"{name}-{JobId}";
}
