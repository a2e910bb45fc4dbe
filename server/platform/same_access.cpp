#include "server/platform/same_access.h"

#include <stdexcept>
#include <string>

namespace polyasm {

void requireSameAccess(Ownership old, Ownership draft, uint64_t mode, bool hasAccessControlList) {
  constexpr uint64_t kSetUserId = 04000;
  constexpr uint64_t kSetGroupId = 02000;
  constexpr uint64_t kRights = 07;
  const bool newOwner = draft.owner != old.owner;
  const bool newGroup = draft.group != old.group;
  const auto refuse = [](const std::string& lost, const char* harm) {
    throw std::runtime_error("its " + lost + " cannot be kept, and " + harm);
  };
  const uint64_t ownerRights = mode >> 6U & kRights;
  const uint64_t groupRights = mode >> 3U & kRights;
  const uint64_t otherRights = mode & kRights;
  if (newOwner && (mode & kSetUserId) != 0) refuse("owner", "it is set-user-ID");
  if (newGroup && (mode & kSetGroupId) != 0) refuse("group", "it is set-group-ID");
  if ((newOwner || newGroup) && hasAccessControlList)
    refuse(newOwner ? "owner" : "group", "it has an access control list");
  if (newGroup && groupRights != otherRights)
    refuse("group", "that would change who has access to it");
  if (newOwner && (ownerRights & ~groupRights) != 0)
    refuse("owner", "that user would lose access to it");
}

}  // namespace polyasm
