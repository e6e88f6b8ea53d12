namespace MaxNorm.Orleans.Callers;

/// <summary>Stands for an exception on a worker. Its message has that one's type, message and stack trace.</summary>
internal sealed class WorkerException(string message) : Exception(message);
