using System.Text.Json.Nodes;

namespace MaxNorm.Samples.Volumes;

/// <summary>
/// Where the labels go. All work is done in a folder beside them, and they get their name by one rename when they are whole.
/// Nothing is replaced, and nothing is deleted but what a run has put in that folder.
/// </summary>
internal sealed class LabelOutput(string labels)
{
    private const string JobAttribute = "maxnorm_job", ChunksPrefix = "chunks-";

    public string WorkFolder { get; } = labels + ".unfinished";

    public string Steps => Path.Combine(WorkFolder, "steps");

    public string Scratch => Path.Combine(WorkFolder, "scratch");

    /// <summary>Whether a run has claimed the work folder.</summary>
    public bool IsClaimed => File.Exists(LockFile);

    private string LockFile => Path.Combine(WorkFolder, "maxnorm-volumes.lock");

    private string SpoiltFile => Path.Combine(WorkFolder, "inputs-changed");

    /// <summary>Each job has its own, so that a worker that is still busy with an earlier job cannot spoil the labels.</summary>
    public string ChunksOf(string jobId) => Path.Combine(WorkFolder, ChunksPrefix + jobId);

    /// <summary>Whether the labels are there, and are this job's. Throws if something else has their name.</summary>
    public bool IsFinished(string jobId)
    {
        if (!Path.Exists(labels)) return false;

        // It may be a mount point or a link, which the rename at the end could not or should not replace.
        if (IsEmptyFolder(labels))
        {
            string inside = Path.Combine(labels, "labels.zarr");
            throw new SampleException($"{labels} is an empty folder. Choose a name inside it, such as {inside}, or delete it.");
        }

        string? found = FinishedJob();
        if (found == jobId) return true;

        string what = found is null ? "exists already" : "has the labels of other inputs or options";
        throw new SampleException($"{labels} {what}. Delete it, or choose another name.");
    }

    /// <summary>
    /// Makes or reopens the work folder, and keeps other runs out until the result is disposed or the process dies.
    /// </summary>
    public IDisposable Claim()
    {
        string? parent = Path.GetDirectoryName(WorkFolder);
        if (!Directory.Exists(parent)) throw new SampleException($"There is no folder {parent} for the labels.");

        // The labels cannot be renamed from another disk. An empty folder is made anew, which fails now if it is a mount point.
        if (new DirectoryInfo(WorkFolder).LinkTarget is not null)
            throw new SampleException($"{WorkFolder} is a link, and must be a folder beside the labels. Choose another name.");
        if (IsEmptyFolder(WorkFolder)) Directory.Delete(WorkFolder);
        if (!IsClaimed && Path.Exists(WorkFolder))
            throw new SampleException($"{WorkFolder} is in the way, and is not from this program. Choose another name.");

        Directory.CreateDirectory(WorkFolder);
        var claim = new FileStream(LockFile, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        Directory.CreateDirectory(Scratch);
        return claim;
    }

    /// <summary>Keeps later runs from the steps so far, which would pass for sound once the inputs were put back.</summary>
    public void MarkAsSpoilt() => File.WriteAllBytes(SpoiltFile, []);

    public void ThrowIfSpoilt()
    {
        if (File.Exists(SpoiltFile))
            throw new SampleException($"The inputs changed during the solve. Delete {WorkFolder} to start afresh.");
    }

    public void Finish(ZarrWriter written, string jobId)
    {
        // A reader would take an absent chunk for zeros.
        if (written.FindAbsentChunk() is { } absent)
            throw new SampleException($"The chunk {absent} has gone missing. Delete {WorkFolder} to start afresh.");

        written.WriteMetadata(new JsonObject { [JobAttribute] = jobId });
        Directory.Move(written.Folder, labels);
    }

    /// <summary>Removes what runs have put in the work folder. The lock file goes last, so this too can be killed.</summary>
    public void RemoveWork()
    {
        if (!IsClaimed) return;

        foreach (string folder in (string[])[Scratch, Steps, .. Directory.GetDirectories(WorkFolder, ChunksPrefix + "*")])
        {
            if (Directory.Exists(folder)) Directory.Delete(folder, recursive: true);
        }

        File.Delete(SpoiltFile);
        File.Delete(LockFile);
        if (IsEmptyFolder(WorkFolder)) Directory.Delete(WorkFolder);
    }

    private static bool IsEmptyFolder(string path) => Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any();

    private string? FinishedJob()
    {
        try
        {
            return ZarrNode.Open(labels).Attributes.Optional(JobAttribute)?.As<string>();
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
